package org.perch.workbench.map.tiles;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.jspecify.annotations.Nullable;

/**
 * Gets tiles from the disk or else from the server. An old tile serves while the server is away.
 */
final class TileStore {
  private static final Duration FRESH = Duration.ofDays(30);
  private static final int TIMEOUT_MILLIS = 10_000;
  private static final int LARGEST_BYTES = 4 << 20;

  private final TileAddress address;
  private final Path folder;

  TileStore(TileAddress address, Path cache) {
    this.address = address;
    this.folder = cache.resolve(address.folder());
  }

  /** Blocks until the tile is there. */
  BufferedImage load(Tile tile) throws IOException {
    Path file = folder.resolve(tile.zoom() + "-" + tile.x() + "-" + tile.y());
    BufferedImage kept = kept(file);
    if (kept != null
        && Files.getLastModifiedTime(file).toInstant().plus(FRESH).isAfter(Instant.now())) {
      return kept;
    }
    try {
      byte[] bytes = download(tile);
      BufferedImage image = decode(bytes);
      keep(file, bytes);
      return image;
    } catch (IOException e) {
      if (kept == null) {
        throw e;
      }
      return kept;
    }
  }

  private static @Nullable BufferedImage kept(Path file) {
    try {
      return decode(Files.readAllBytes(file));
    } catch (IOException missingOrDamaged) {
      return null;
    }
  }

  private void keep(Path file, byte[] bytes) {
    try {
      Files.createDirectories(folder);
      Path part = Files.write(Files.createTempFile(folder, "tile", ".part"), bytes);
      Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      System.getLogger("perch").log(System.Logger.Level.DEBUG, "A tile is shown but not kept", e);
    }
  }

  private byte[] download(Tile tile) throws IOException {
    HttpURLConnection connection = (HttpURLConnection) address.of(tile).toURL().openConnection();
    connection.setConnectTimeout(TIMEOUT_MILLIS);
    connection.setReadTimeout(TIMEOUT_MILLIS);
    connection.setRequestProperty("User-Agent", "Perch workbench");
    int status;
    try {
      status = connection.getResponseCode();
    } catch (IOException e) {
      throw new IOException("the server cannot be reached", e);
    }
    if (status != HttpURLConnection.HTTP_OK) {
      connection.disconnect();
      boolean refused =
          status == HttpURLConnection.HTTP_UNAUTHORIZED
              || status == HttpURLConnection.HTTP_FORBIDDEN;
      throw new IOException(
          "the server answered "
              + status
              + (refused ? ", so it may need a key or allow web pages only" : ""));
    }
    try (InputStream in = connection.getInputStream()) {
      return in.readNBytes(LARGEST_BYTES);
    }
  }

  private static BufferedImage decode(byte[] bytes) throws IOException {
    BufferedImage read =
        ImageIO.read(new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes)));
    if (read == null) {
      throw new IOException("the server sent no PNG or JPEG picture");
    }
    BufferedImage image =
        new BufferedImage(read.getWidth(), read.getHeight(), BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.drawImage(read, 0, 0, java.awt.Color.WHITE, null);
    graphics.dispose();
    return image;
  }
}
