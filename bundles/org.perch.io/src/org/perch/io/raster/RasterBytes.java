package org.perch.io.raster;

import com.twelvemonkeys.imageio.stream.ByteArrayImageInputStream;
import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.perch.io.InputException;

/**
 * The bytes of one raster, which are opened anew for each reading, so that no file is held.
 *
 * @param source how messages name it
 */
record RasterBytes(String source, long size, Opener opener) {

  /** Opens the bytes at their start. */
  interface Opener {
    ImageInputStream open() throws IOException, InputException;
  }

  static RasterBytes of(String source, byte[] bytes) {
    return new RasterBytes(source, bytes.length, () -> stream(bytes));
  }

  static ImageInputStream stream(byte[] bytes) {
    return new ByteArrayImageInputStream(bytes);
  }

  static ImageInputStream stream(Path file) throws IOException {
    return new FileImageInputStream(file.toFile());
  }

  InputException damaged(String cause) {
    return new InputException(
        source,
        "The raster is damaged or incomplete: " + cause + ".",
        "Download or export it again.");
  }

  InputException refusal(String message, String remedy) {
    return new InputException(source, message, remedy);
  }
}
