package org.perch.workbench.look;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;

/** The bundle's icons. They are vector drawings, so they are sharp at any density. */
public final class Icons {
  private Icons() {}

  /** The address of an icon, for the application model. */
  public static String uri(String name) {
    return "platform:/plugin/org.perch.workbench/icons/" + name + ".svg";
  }

  /** A shared image, which the caller must not dispose of. */
  public static Image get(String name) {
    ImageRegistry images = JFaceResources.getImageRegistry();
    String key = uri(name);
    if (images.getDescriptor(key) == null) {
      images.put(
          key, ImageDescriptor.createFromURL(Icons.class.getResource("/icons/" + name + ".svg")));
    }
    return images.get(key);
  }
}
