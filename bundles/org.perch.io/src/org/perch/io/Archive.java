package org.perch.io;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.jspecify.annotations.Nullable;
import org.perch.text.Figures;
import org.perch.text.Spelling;

/**
 * A zip file, held to the limits. Nothing is unpacked onto the disk, so an entry's name is only a
 * name. An entry must have the size and the checksum that the archive states for it.
 */
public final class Archive {
  private static final String AGAIN = "Download it again, or unpack it and give the file in it.";

  private final FileContent file;
  private final ZipFile zip;
  private final Map<String, ZipArchiveEntry> entries = new LinkedHashMap<>();

  Archive(FileContent file) throws InputException {
    this.file = file;
    try {
      zip =
          ZipFile.builder()
              .setSeekableByteChannel(new SeekableInMemoryByteChannel(file.bytes()))
              .get();
    } catch (IOException | RuntimeException e) {
      throw new InputException(
          file.source(), "The zip archive is damaged or incomplete: it has no sound index.", AGAIN);
    }
    List<ZipArchiveEntry> all = Collections.list(zip.getEntries());
    double unpacked = all.stream().mapToDouble(entry -> Math.abs((double) entry.getSize())).sum();
    if (all.size() > InputLimits.ARCHIVE_ENTRIES || unpacked > InputLimits.UNPACKED_BYTES) {
      throw new InputException(
          file.source(),
          all.size() > InputLimits.ARCHIVE_ENTRIES
              ? "The archive holds more than "
                  + Figures.grouped(InputLimits.ARCHIVE_ENTRIES)
                  + " files."
              : "Unpacked, it takes "
                  + Figures.grouped(Math.ceil(unpacked / (1 << 20)))
                  + " MB, which is more than Perch reads.",
          "Keep only the files, sheets and columns that Perch needs.");
    }
    for (ZipArchiveEntry entry : all) {
      String name = entry.getName().replace('\\', '/');
      // macOS adds a hidden twin of each file.
      boolean litter =
          name.startsWith("__MACOSX/") || name.matches("(?s)(.*/)?(\\._[^/]*|\\.DS_Store)");
      if (!entry.isDirectory()
          && !entry.isUnixSymlink()
          && !litter
          && entries.put(name, entry) != null) {
        throw new InputException(
            file.source(), "The archive holds " + Spelling.quote(name) + " twice.", AGAIN);
      }
    }
  }

  /** The paths of its files, in the archive's order. */
  public List<String> names() {
    return List.copyOf(entries.keySet());
  }

  /** The paths that end in a dot and this extension, in any case. */
  public List<String> withExtension(String extension) {
    return entries.keySet().stream()
        .filter(name -> name.toLowerCase(Locale.ROOT).endsWith("." + extension))
        .toList();
  }

  public boolean has(String name) {
    return find(name) != null;
  }

  /** The unpacked size of a file. */
  public long size(String name) throws InputException {
    return require(name).getSize();
  }

  /** A file of the archive, whole, under the same limit as one on the disk. */
  public FileContent entry(String name) throws InputException {
    String source = file.source() + ", " + name;
    long size = size(name);
    if (size > InputLimits.fileBytes()) {
      throw InputLimits.tooLarge(source, InputLimits.fileBytes());
    }
    try (InputStream in = open(name)) {
      return file.member(source, name, in.readAllBytes());
    } catch (IOException e) {
      throw damaged(e);
    }
  }

  /** A file of the archive as XML, which is read piece by piece. */
  public XmlReader xml(String name) throws InputException {
    return XmlReader.of(file.source() + ", " + name, open(name));
  }

  /** A file's bytes. The stream fails at its end, or past it, where the archive lied. */
  public InputStream open(String name) throws InputException {
    ZipArchiveEntry entry = require(name);
    if (entry.getGeneralPurposeBit().usesEncryption()) {
      throw new InputException(
          file.source(), "The archive has a password.", "Unpack it, and give the file in it.");
    }
    // The other methods need libraries that Perch does not ship.
    if (!List.of(0, 8, 9, 12).contains(entry.getMethod())) {
      throw new InputException(
          file.source(),
          Spelling.quote(name) + " is packed by a method that Perch does not read.",
          "Unpack it, and give the file in it.");
    }
    try {
      return new Checked(zip.getInputStream(entry), entry);
    } catch (IOException | RuntimeException e) {
      throw damaged(cannotUnpack(entry));
    }
  }

  private InputException damaged(IOException cause) {
    return new InputException(
        file.source(),
        "The zip archive is damaged or incomplete: " + cause.getMessage() + ".",
        AGAIN);
  }

  private static IOException cannotUnpack(ZipArchiveEntry entry) {
    return new IOException(Spelling.quote(entry.getName()) + " cannot be unpacked");
  }

  private ZipArchiveEntry require(String name) throws InputException {
    ZipArchiveEntry entry = find(name);
    if (entry == null) {
      throw damaged(new IOException(Spelling.quote(name) + " is missing"));
    }
    return entry;
  }

  private @Nullable ZipArchiveEntry find(String name) {
    ZipArchiveEntry exact = entries.get(name);
    return exact != null
        ? exact
        : entries.keySet().stream()
            .filter(name::equalsIgnoreCase)
            .findFirst()
            .map(entries::get)
            .orElse(null);
  }

  private static final class Checked extends InputStream {
    private final InputStream in;
    private final ZipArchiveEntry entry;
    private final CRC32 checksum = new CRC32();
    private long count;

    Checked(InputStream in, ZipArchiveEntry entry) {
      this.in = in;
      this.entry = entry;
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return readNBytes(one, 0, 1) < 1 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int read;
      try {
        read = in.read(buffer, offset, length);
      } catch (IOException | RuntimeException e) {
        throw cannotUnpack(entry);
      }
      if (read == 0 && length > 0) {
        throw cannotUnpack(entry);
      }
      if (read > 0) {
        checksum.update(buffer, offset, read);
        count += read;
      }
      if (count > entry.getSize()
          || (read < 0 && (count < entry.getSize() || checksum.getValue() != entry.getCrc()))) {
        throw new IOException(
            Spelling.quote(entry.getName()) + " does not have its stated size and checksum");
      }
      return read;
    }

    @Override
    public void close() throws IOException {
      in.close();
    }
  }
}
