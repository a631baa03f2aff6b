package org.perch.io.raster;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.ref.SoftReference;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import javax.imageio.stream.ImageInputStream;
import org.jspecify.annotations.Nullable;
import org.perch.geometry.terrain.CellGrid;
import org.perch.geometry.terrain.Ground;
import org.perch.geometry.terrain.GroundSource;
import org.perch.geometry.terrain.TerrainException;
import org.perch.io.Archive;
import org.perch.io.FileContent;
import org.perch.io.InputException;
import org.perch.io.InputLimits;
import org.perch.scenario.Terrain;
import org.perch.scenario.findings.Finding;
import org.perch.scenario.findings.Wording;
import org.perch.text.Figures;
import org.perch.text.Spelling;

/** Opens a terrain: a GeoTIFF, an SRTM tile, a zip of those, or a folder of them all. */
public final class TerrainFiles {
  /** How its files end, in lower case and without the dot. */
  public static final List<String> EXTENSIONS = List.of("tif", "tiff", "hgt", "zip");

  private static final String KINDS =
      "Give a GeoTIFF, an SRTM .hgt file, a zip of either, or a folder of them.";
  private static final int MOST_FILES = 20_000;
  private static final int FOLDER_DEPTH = 3;
  private static final int MOST_KEPT = 4;

  /** The terrains that were opened last, so that an edit of a scenario reads nothing again. */
  private static final Map<List<Stamp>, Ground> KEPT = new LinkedHashMap<>();

  private final Map<String, RasterSystem> systems = new HashMap<>();
  private final List<CellGrid> grids = new ArrayList<>();

  /** A file as it was found. Its name is what messages show, since they may reach a report. */
  private record Stamp(Path file, String name, long size, FileTime modified) {
    static Stamp of(Path file, String name) throws IOException {
      BasicFileAttributes about = Files.readAttributes(file, BasicFileAttributes.class);
      return new Stamp(file, name, about.size(), about.lastModifiedTime());
    }

    /** Heights are read piece by piece, and all pieces must be of the file that was summed. */
    Path unchanged() throws InputException {
      try {
        if (equals(of(file, name))) {
          return file;
        }
      } catch (IOException e) {
        throw new InputException(name, "The file is gone.", "Put it back, and try again.");
      }
      throw new InputException(name, "The file changed while it was in use.", "Try again.");
    }
  }

  private record Source(Path path) implements GroundSource {
    @Override
    public Ground open() {
      try {
        return TerrainFiles.open(path);
      } catch (InputException e) {
        throw unchecked(e);
      }
    }
  }

  private TerrainFiles() {}

  /** A terrain as it is now. This reads its headers, and all its bytes for the checksum. */
  public static Terrain choose(Path path) throws InputException {
    Terrain terrain = named(path, "");
    return terrain.withChecksum(open(terrain.path()).checksum());
  }

  /** A terrain that a scenario names. No file is touched, so it may be missing. */
  public static Terrain named(Path path, String checksum) {
    Path absolute = path.toAbsolutePath().normalize();
    return new Terrain(absolute, checksum, new Source(absolute));
  }

  /** The files of a terrain, which no result may overwrite; none where they cannot be listed. */
  public static List<Path> files(Terrain terrain) {
    try {
      return stamps(terrain.path()).stream().map(Stamp::file).toList();
    } catch (InputException e) {
      return List.of();
    }
  }

  static TerrainException unchecked(InputException fault) {
    Finding finding = fault.finding();
    return new TerrainException(
        finding.location().file(),
        finding.message().text(Wording.PLAIN),
        finding.remedy().text(Wording.PLAIN));
  }

  private static synchronized Ground open(Path path) throws InputException {
    List<Stamp> stamps = stamps(path);
    Ground ground = KEPT.remove(stamps);
    if (ground == null) {
      ground = new TerrainFiles().read(path, stamps);
    }
    KEPT.put(stamps, ground);
    if (KEPT.size() > MOST_KEPT) {
      KEPT.remove(KEPT.keySet().iterator().next());
    }
    return ground;
  }

  private static List<Stamp> stamps(Path path) throws InputException {
    String name = String.valueOf(path.getFileName());
    try {
      if (Files.isDirectory(path)) {
        return tiles(path, name);
      }
      Stamp stamp = Stamp.of(path, name);
      if (!Files.isRegularFile(path)) {
        throw new InputException(name, "This is neither a file nor a folder.", KINDS);
      }
      return List.of(stamp);
    } catch (NoSuchFileException e) {
      Path folder = path.getParent();
      throw new InputException(
          name,
          "The terrain is missing: there is nothing at " + path + ".",
          Spelling.suggestion(name, folder == null ? List.of() : FileContent.names(folder))
              + "Put it there, or choose the terrain where it is now.");
    } catch (IOException e) {
      throw unreadable(name, e);
    } catch (UncheckedIOException e) {
      throw unreadable(name, e.getCause());
    }
  }

  private static List<Stamp> tiles(Path folder, String name) throws IOException, InputException {
    Path real = folder.toRealPath();
    List<Stamp> stamps = new ArrayList<>();
    try (Stream<Path> all = Files.walk(real, FOLDER_DEPTH)) {
      for (Path file : all.filter(Files::isRegularFile).toList()) {
        String within = real.relativize(file).toString().replace('\\', '/');
        if (!("/" + within).contains("/.") && EXTENSIONS.contains(extension(within))) {
          stamps.add(Stamp.of(file, name + "/" + within));
        }
      }
    }
    if (stamps.size() > MOST_FILES) {
      throw new InputException(
          name,
          "The folder has more than " + Figures.grouped(MOST_FILES) + " tiles.",
          "Keep those of the region in a folder of their own.");
    }
    // By the names as text, so that the order and the checksum are the same on every system.
    stamps.sort(Comparator.comparing(Stamp::name));
    return stamps;
  }

  private static String extension(String name) {
    return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
  }

  private static InputException unreadable(String name, @Nullable IOException cause) {
    return new InputException(
        name,
        cause instanceof AccessDeniedException
            ? "The terrain may not be read."
            : "The terrain cannot be read.",
        "Check its path and its permissions.");
  }

  private Ground read(Path path, List<Stamp> stamps) throws InputException {
    CRC32 checksum = new CRC32();
    byte[] buffer = new byte[1 << 16];
    for (Stamp stamp : stamps) {
      try (InputStream in = Files.newInputStream(stamp.file())) {
        byte[] start = in.readNBytes(4);
        add(stamp, FileContent.ofBytes(stamp.name(), start));
        checksum.update(start);
        for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
          checksum.update(buffer, 0, read);
        }
      } catch (IOException e) {
        throw unreadable(stamp.name(), e);
      }
    }
    if (grids.isEmpty()) {
      throw new InputException(
          String.valueOf(path.getFileName()), "It holds no GeoTIFF and no SRTM tile.", KINDS);
    }
    List<String> doubts =
        systems.values().stream()
            .flatMap(system -> system.crs.findings("").stream())
            .map(finding -> finding.message().text(Wording.PLAIN))
            .sorted()
            .toList();
    return new Ground(
        grids, "crc32:" + HexFormat.of().toHexDigits((int) checksum.getValue()), doubts);
  }

  private void add(Stamp stamp, FileContent start) throws InputException {
    RasterBytes bytes =
        new RasterBytes(stamp.name(), stamp.size(), () -> RasterBytes.stream(stamp.unchanged()));
    if (start.isZip()) {
      Archive archive = archive(stamp);
      for (String entry : archive.names()) {
        if (isLayerOfHeights(entry)) {
          add(
              new RasterBytes(
                  stamp.name() + ", " + entry, archive.size(entry), new Zipped(stamp, entry)),
              entry,
              !extension(entry).equals("hgt"));
        }
      }
    } else if (PopulationRaster.isTiff(start) || extension(stamp.name()).equals("hgt")) {
      if (!stamp.name().contains("/") || isLayerOfHeights(stamp.name())) {
        add(bytes, stamp.name(), PopulationRaster.isTiff(start));
      }
    } else {
      throw new InputException(stamp.name(), "This is not a GeoTIFF or an SRTM tile.", KINDS);
    }
  }

  private void add(RasterBytes bytes, String name, boolean tiff) throws InputException {
    grids.add(
        new HeightRaster(tiff ? GeoRaster.tiff(bytes, systems) : GeoRaster.srtm(bytes, name)));
  }

  /** ASTER, ALOS and Copernicus ship rasters of quality and of water beside those of heights. */
  private static boolean isLayerOfHeights(String name) {
    return name.matches("(?is).*\\.(tiff?|hgt)")
        && !name.matches("(?is).*_(num|msk|stk|edm|flm|hem|wbm|ql)\\.tiff?");
  }

  private static Archive archive(Stamp stamp) throws InputException {
    try {
      if (stamp.size() > InputLimits.fileBytes()) {
        throw new InputException(
            stamp.name(),
            "The zip is larger than "
                + (InputLimits.fileBytes() >> 20)
                + " MB, the most that Perch unpacks.",
            "Unpack it first.");
      }
      return FileContent.ofBytes(stamp.name(), Files.readAllBytes(stamp.unchanged())).archive();
    } catch (IOException e) {
      throw unreadable(stamp.name(), e);
    }
  }

  /** A raster in a zip, which is unpacked when it is needed, and kept while there is room. */
  private static final class Zipped implements RasterBytes.Opener {
    private final Stamp zip;
    private final String entry;
    private SoftReference<byte[]> kept = new SoftReference<>(null);

    Zipped(Stamp zip, String entry) {
      this.zip = zip;
      this.entry = entry;
    }

    @Override
    public synchronized ImageInputStream open() throws InputException {
      byte[] bytes = kept.get();
      if (bytes == null) {
        bytes = archive(zip).entry(entry).bytes();
        kept = new SoftReference<>(bytes);
      }
      return RasterBytes.stream(bytes);
    }
  }
}
