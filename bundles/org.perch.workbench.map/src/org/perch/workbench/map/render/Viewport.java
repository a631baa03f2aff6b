package org.perch.workbench.map.render;

import java.awt.geom.Rectangle2D;

/**
 * The part of the map's plane that a window shows.
 *
 * @param scale screen points for each unit of the plane
 */
public record Viewport(double centreX, double centreY, double scale, int width, int height) {
  private static final int MARGIN = 36;

  /** The viewport of this size that shows all of a box, which has some width or height. */
  public static Viewport fitting(Rectangle2D box, int width, int height) {
    double across = Math.max(width - 2 * MARGIN, MARGIN) / box.getWidth();
    double down = Math.max(height - 2 * MARGIN, MARGIN) / box.getHeight();
    return new Viewport(box.getCenterX(), box.getCenterY(), Math.min(across, down), width, height);
  }

  public double screenX(double x) {
    return (x - centreX) * scale + width / 2.0;
  }

  public double screenY(double y) {
    return (y - centreY) * scale + height / 2.0;
  }

  public double planeX(double screenX) {
    return (screenX - width / 2.0) / scale + centreX;
  }

  public double planeY(double screenY) {
    return (screenY - height / 2.0) / scale + centreY;
  }

  /** Whether a spot of the plane is in view. */
  public boolean shows(double x, double y) {
    return Math.abs(x - centreX) * scale * 2 <= width
        && Math.abs(y - centreY) * scale * 2 <= height;
  }

  /** Whether some of a box of the plane is in view. The box may be a line or a point. */
  boolean meets(Rectangle2D box) {
    return (2 * Math.abs(box.getCenterX() - centreX) - box.getWidth()) * scale <= width
        && (2 * Math.abs(box.getCenterY() - centreY) - box.getHeight()) * scale <= height;
  }

  /** What is in view, with a margin on each side of a share of its size. */
  Rectangle2D box(double margin) {
    return new Rectangle2D.Double(
        planeX(-margin * width),
        planeY(-margin * height),
        (1 + 2 * margin) * width / scale,
        (1 + 2 * margin) * height / scale);
  }

  /** With the content moved by so many screen points. */
  public Viewport panned(double right, double down) {
    return centred(centreX - right / scale, centreY - down / scale);
  }

  public Viewport centred(double x, double y) {
    return new Viewport(x, y, scale, width, height);
  }

  /** Magnified, with what lies under a screen point staying there. */
  public Viewport zoomed(double factor, double screenX, double screenY) {
    double x = planeX(screenX);
    double y = planeY(screenY);
    return new Viewport(
        x + (centreX - x) / factor, y + (centreY - y) / factor, scale * factor, width, height);
  }

  public Viewport resized(int newWidth, int newHeight) {
    return new Viewport(centreX, centreY, scale, newWidth, newHeight);
  }

  /** The same view in the pixels of a screen that has so many for each point. */
  Viewport inPixels(double density) {
    return new Viewport(
        centreX,
        centreY,
        scale * density,
        (int) Math.round(width * density),
        (int) Math.round(height * density));
  }
}
