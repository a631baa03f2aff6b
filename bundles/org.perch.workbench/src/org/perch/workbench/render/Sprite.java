package org.perch.workbench.render;

import java.awt.image.BufferedImage;

/** A marker's pixels, ready to be stamped. */
final class Sprite {
  private final int side;
  private final int[] argb;

  Sprite(BufferedImage image) {
    side = image.getWidth();
    argb = image.getRGB(0, 0, side, side, null, 0, side);
  }

  /** Stamps it with its middle on a pixel, which may lie outside the frame. */
  void stamp(Raster raster, int x, int y) {
    int left = x - side / 2;
    int top = y - side / 2;
    int firstColumn = Math.max(0, -left);
    int endColumn = Math.min(side, raster.width - left);
    int endRow = Math.min(side, raster.height - top);
    for (int row = Math.max(0, -top); row < endRow; row++) {
      int start = (top + row) * raster.width + left;
      for (int column = firstColumn; column < endColumn; column++) {
        int colour = argb[row * side + column];
        int opacity = colour >>> 24;
        if (opacity != 0) {
          raster.blend(start + column, colour, opacity + (opacity >> 7));
        }
      }
    }
  }
}
