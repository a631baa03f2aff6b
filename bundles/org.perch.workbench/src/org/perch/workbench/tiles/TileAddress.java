package org.perch.workbench.tiles;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.util.UUID;

/** A tile server's address, with {z}, {x} and {y} where a tile's numbers go. */
public record TileAddress(String template) {

  /** Refuses a template that cannot work, with a message for the user. */
  public TileAddress {
    if (!template.contains("{z}")
        || !template.contains("{x}")
        || !(template.contains("{y}") || template.contains("{-y}"))) {
      throw new IllegalArgumentException(
          "The address needs {z}, {x} and {y} where a tile's numbers go.");
    }
    try {
      URI sample = new URI(fill(template, new Tile(0, 0, 0)));
      if (sample.getHost() == null || !template.matches("(?i)https?://.*")) {
        throw new IllegalArgumentException(
            "The address must begin with https:// or http:// and a server's name.");
      }
    } catch (URISyntaxException e) {
      throw new IllegalArgumentException("This is not a web address: " + e.getReason() + ".", e);
    }
  }

  URI of(Tile tile) {
    return URI.create(fill(template, tile));
  }

  /** A folder name for this server's tiles, which does not give away a key in the address. */
  String folder() {
    return UUID.nameUUIDFromBytes(template.getBytes(StandardCharsets.UTF_8)).toString();
  }

  private static String fill(String template, Tile tile) {
    return template
        .replace("{s}", "a")
        .replace("{r}", "")
        .replace("{z}", Integer.toString(tile.zoom()))
        .replace("{x}", Integer.toString(tile.x()))
        .replace("{y}", Integer.toString(tile.y()))
        .replace("{-y}", Integer.toString((1 << tile.zoom()) - 1 - tile.y()));
  }
}
