package org.rootgap.ui.map;

import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.preference.PreferencePage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.rootgap.geo.tiles.TileSource;
import org.rootgap.ui.session.Session;
import org.rootgap.ui.widgets.Controls;
import org.rootgap.ui.widgets.Form;

/** The preference page that says where street tiles come from. */
public final class TilePreferences extends PreferencePage implements IWorkbenchPreferencePage {
  static final String PREFIX = "map.tiles.";

  private static final String ADDRESS = PREFIX + "address";
  private static final String CREDIT = PREFIX + "credit";

  private Text address;
  private Text credit;

  /** The chosen server; OpenStreetMap's until another has been chosen. */
  static TileSource source() {
    IPreferenceStore preferences = Session.get().preferences();
    try {
      return new TileSource(preferences.getString(ADDRESS), preferences.getString(CREDIT));
    } catch (IllegalArgumentException noneChosen) {
      return TileSource.OPEN_STREET_MAP;
    }
  }

  @Override
  public void init(IWorkbench workbench) {
    setPreferenceStore(Session.get().preferences());
  }

  @Override
  protected Control createContents(Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(5, 10).applyTo(page);
    Controls.paragraph(
        page,
        "Tiles are fetched only after you turn them on in the map's Layers menu. The server then"
            + " learns which area you look at.");
    Form form = new Form(page);
    address = form.text("&XYZ address", source().address(), "https://host/{z}/{x}/{y}.png");
    credit = form.text("C&redit", source().attribution(), "Shown on the map");
    address.addListener(SWT.Modify, event -> validate());
    credit.addListener(SWT.Modify, event -> validate());
    Controls.hint(
        page, "OpenStreetMap's own server is for light use. For daily work, name your provider's.");
    return page;
  }

  @Override
  protected void performDefaults() {
    address.setText(TileSource.OPEN_STREET_MAP.address());
    credit.setText(TileSource.OPEN_STREET_MAP.attribution());
  }

  @Override
  public boolean performOk() {
    if (address == null) return true;
    getPreferenceStore().setValue(CREDIT, credit.getText());
    getPreferenceStore().setValue(ADDRESS, address.getText());
    return true;
  }

  private void validate() {
    try {
      new TileSource(address.getText(), credit.getText());
      setErrorMessage(null);
    } catch (IllegalArgumentException invalid) {
      setErrorMessage(invalid.getMessage());
    }
    setValid(getErrorMessage() == null);
  }
}
