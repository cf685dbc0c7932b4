package org.rootgap.ui.widgets;

import java.util.Locale;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;

/** The icons that code needs. They are drawn from SVG, so they are sharp at any density. */
public enum Icon {
  ADD,
  DELETE,
  DOWN,
  DUPLICATE,
  INFO,
  LOGO,
  MOVE,
  NEW,
  OPEN,
  PROVED,
  RENAME,
  RESTORE,
  SOLVE,
  TROUBLE,
  UP;

  /** The shared image, which must not be disposed. */
  public Image image() {
    String path = "icons/" + name().toLowerCase(Locale.ROOT) + ".svg";
    String key = "org.rootgap.ui/" + path;
    ImageRegistry images = JFaceResources.getImageRegistry();
    if (images.getDescriptor(key) == null) {
      ImageDescriptor icon =
          ResourceLocator.imageDescriptorFromBundle(Icon.class, path).orElseThrow();
      images.put(key, icon);
    }
    return images.get(key);
  }
}
