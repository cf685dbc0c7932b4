package org.rootgap.ui.map;

import java.util.Optional;
import java.util.Set;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.rootgap.model.Site;
import org.rootgap.ui.canvas.PaintedCanvas;
import org.rootgap.ui.session.Change;
import org.rootgap.ui.session.Document;
import org.rootgap.ui.session.Session;
import org.rootgap.ui.widgets.DocumentView;
import org.rootgap.ui.widgets.Handler;

/** The current document's sites and routes on a map. */
public final class MapView extends DocumentView {
  private ShownMap map;
  private Toolbox toolbox;
  private Pointer pointer;

  /** The platform creates the view. */
  public MapView() {
    super(Change.INSTANCE, Change.PLAN, Change.SELECTION, Change.RUN);
  }

  @Override
  protected void createContent(Composite parent) {
    PaintedCanvas canvas = new PaintedCanvas(parent);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
    Layers layers = new Layers(canvas, () -> map.repaint());
    map = new ShownMap(canvas, layers);
    MapMenus menus = new MapMenus(map, layers);
    toolbox = new Toolbox(map);
    toolbox.fill(getViewSite().getActionBars().getToolBarManager(), menus);
    pointer = new Pointer(map, toolbox);
    Keys.listen(map, toolbox, pointer);
    menus.addContextMenu(pointer);
    new Handler(() -> Session.get().current().ifPresent(MapView::selectAll))
        .activate(getSite(), canvas, IWorkbenchCommandConstants.EDIT_SELECT_ALL);
  }

  @Override
  protected Optional<String> emptyBecause(Document document) {
    return Optional.empty();
  }

  @Override
  protected void refresh(Document document, Set<Change> changes) {
    if (changes.contains(Change.INSTANCE)) pointer.cancel();
    map.show(document);
    toolbox.suit(document, changes.contains(Change.DOCUMENT));
    if (changes.equals(Set.of(Change.SELECTION))) map.revealSelection();
  }

  private static void selectAll(Document document) {
    document.select(document.instance().sites().stream().map(Site::id).toList());
  }
}
