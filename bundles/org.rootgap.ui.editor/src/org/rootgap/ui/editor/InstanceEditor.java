package org.rootgap.ui.editor;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.ISaveablePart2;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPartConstants;
import org.rootgap.model.MatrixTravel;
import org.rootgap.ui.editor.form.SettingsPage;
import org.rootgap.ui.editor.sheet.CustomerSheet;
import org.rootgap.ui.editor.sheet.DepotSheet;
import org.rootgap.ui.editor.sheet.LegSheet;
import org.rootgap.ui.editor.sheet.VehicleSheet;
import org.rootgap.ui.editor.table.SheetPage;
import org.rootgap.ui.files.Saving;
import org.rootgap.ui.session.Change;
import org.rootgap.ui.session.Document;
import org.rootgap.ui.widgets.Handler;

/** A routing instance's tables and settings. */
public final class InstanceEditor extends WorkEditor<Document> implements ISaveablePart2 {
  private Document document;
  private CTabFolder tabs;
  private List<SheetPage<?>> pages;

  /** The platform creates the editor. */
  public InstanceEditor() {
    super(Document.class);
  }

  @Override
  public void createPartControl(Composite parent) {
    document = work();
    tabs = new CTabFolder(parent, SWT.BOTTOM | SWT.FLAT);
    pages =
        List.of(
            new SheetPage<>(tabs, new CustomerSheet(), document),
            new SheetPage<>(tabs, new DepotSheet(), document),
            new SheetPage<>(tabs, new VehicleSheet(), document),
            new SheetPage<>(tabs, new LegSheet(document::selection), document));
    addTab("Customers", pages.get(0).control());
    addTab("Depots", pages.get(1).control());
    addTab("Vehicles", pages.get(2).control());
    addTab("Settings", new SettingsPage(tabs, document).control());
    offerLegs();
    tabs.setSelection(0);
    handle(IWorkbenchCommandConstants.EDIT_COPY, SheetPage::copy, Text::copy);
    handle(IWorkbenchCommandConstants.EDIT_PASTE, SheetPage::paste, Text::paste);
    handle(IWorkbenchCommandConstants.EDIT_DELETE, SheetPage::delete, text -> text.insert(""));
    handle("org.rootgap.ui.duplicate", SheetPage::duplicate, text -> {});
    handle("org.rootgap.ui.filter", SheetPage::focusFilter, Text::selectAll);
    document.watch(
        tabs,
        changes -> {
          if (changes.contains(Change.INSTANCE)) offerLegs();
          if (!changes.contains(Change.FILE)) return;
          setPartName(document.title());
          firePropertyChange(IWorkbenchPartConstants.PROP_DIRTY);
        });
  }

  @Override
  public void setFocus() {
    page()
        .ifPresentOrElse(SheetPage::focusTable, () -> tabs.getSelection().getControl().setFocus());
  }

  @Override
  public int promptToSaveOnClose() {
    return Saving.mayClose(document) ? NO : CANCEL;
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    monitor.setCanceled(!Saving.save(document));
  }

  @Override
  public void doSaveAs() {
    Saving.saveAs(document);
  }

  @Override
  public boolean isSaveAsAllowed() {
    return true;
  }

  /** The tab of legs is there only while distances come from a matrix. */
  private void offerLegs() {
    Control legs = pages.get(3).control();
    Optional<CTabItem> tab =
        Stream.of(tabs.getItems()).filter(item -> item.getControl() == legs).findAny();
    if (!(document.instance().travel() instanceof MatrixTravel)) tab.ifPresent(CTabItem::dispose);
    else if (tab.isEmpty()) addTab("Legs", legs);
    if (tabs.getSelection() == null || tabs.getSelection().getControl() != legs)
      legs.setVisible(false);
  }

  private void addTab(String title, Control control) {
    CTabItem item = new CTabItem(tabs, SWT.NONE);
    item.setText(title);
    item.setControl(control);
  }

  /** A command acts on the text that is being typed, if there is any, and else on the table. */
  private void handle(String command, Consumer<SheetPage<?>> onTable, Consumer<Text> onText) {
    new Handler(
            () -> {
              if (tabs.getDisplay().getFocusControl() instanceof Text text) onText.accept(text);
              else page().ifPresent(onTable);
            })
        .activate(getSite(), tabs, command);
  }

  private Optional<SheetPage<?>> page() {
    return pages.stream()
        .filter(page -> page.control() == tabs.getSelection().getControl())
        .findFirst();
  }
}
