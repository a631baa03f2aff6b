package org.perch.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.perch.io.json.JsonValue;
import org.perch.scenario.findings.Finding;
import org.perch.text.Spelling;

/** A file's bytes, and the text that they hold. Every file that Perch reads comes in here. */
public final class FileContent {
  /** What stands before each value of a JSON text sequence (RFC 7464). */
  private static final char RECORD_SEPARATOR = 0x1E;

  private final String source;
  private final byte[] bytes;
  private final List<Finding> findings = new ArrayList<>();

  /** The file on the disk; null for one in an archive, and for pasted text. */
  private @Nullable Path path;

  /** The archive that holds the file, and its path there. */
  private @Nullable FileContent parent;

  private String name = "";

  private @Nullable Charset encoding;
  private @Nullable String decoded;
  private boolean binary;
  private @Nullable Archive archive;
  private @Nullable JsonValue json;

  private FileContent(String source, byte[] bytes) {
    this.source = source;
    this.bytes = bytes;
  }

  /** Bytes that came from no file. */
  public static FileContent ofBytes(String source, byte[] bytes) {
    return new FileContent(source, bytes);
  }

  /** Text that came from no file, such as cells pasted from a spreadsheet. */
  public static FileContent ofText(String source, String text) {
    FileContent content = new FileContent(source, new byte[0]);
    content.decoded = text;
    return content;
  }

  public static FileContent read(Path file) throws InputException {
    return read(file, null);
  }

  /** Reads a file whose text is in an encoding that the user named; null lets the file tell. */
  public static FileContent read(Path file, @Nullable Charset encoding) throws InputException {
    String source = file.toString();
    if (Files.isDirectory(file)) {
      throw new InputException(source, "This is a folder.", "Name a file in it.");
    }
    int most = InputLimits.fileBytes();
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = Files.size(file) > most ? null : in.readNBytes(most + 1);
      if (bytes == null || bytes.length > most) {
        throw InputLimits.tooLarge(source, most);
      }
      FileContent content = new FileContent(source, bytes);
      content.path = file;
      content.name = String.valueOf(file.getFileName());
      content.encoding = encoding;
      return content;
    } catch (NoSuchFileException e) {
      throw missing(file);
    } catch (AccessDeniedException e) {
      throw new InputException(source, "The file may not be read.", "Check its permissions.");
    } catch (IOException e) {
      throw new InputException(
          source,
          "The file cannot be read: " + e.getMessage() + ".",
          "Check the path, and close other programs that hold it.");
    }
  }

  private static InputException missing(Path file) {
    Path folder = file.toAbsolutePath().getParent();
    List<String> siblings = folder == null ? List.of() : names(folder);
    return new InputException(
        file.toString(),
        "There is no such file.",
        Spelling.suggestion(String.valueOf(file.getFileName()), siblings) + "Check the path.");
  }

  /** The names in a folder, sorted; none where it cannot be listed. */
  public static List<String> names(Path folder) {
    String[] names = folder.toFile().list();
    if (names == null) {
      return List.of();
    }
    Arrays.sort(names);
    return List.of(names);
  }

  /** The path, or what stands for it in messages. */
  public String source() {
    return source;
  }

  /** The file's own name, with its folders where it lies in an archive. */
  public String name() {
    return name;
  }

  /** Where the file lies on the disk; null for one in an archive. */
  public @Nullable Path path() {
    return path;
  }

  /** The encoding that the user named, or null. */
  public @Nullable Charset encoding() {
    return encoding;
  }

  /** The bytes themselves, which must not be changed. */
  public byte[] bytes() {
    return bytes;
  }

  public boolean isZip() {
    return startsWith('P', 'K', 3, 4) || startsWith('P', 'K', 5, 6);
  }

  /** The file as a zip archive. */
  public Archive archive() throws InputException {
    if (archive == null) {
      int nesting = 0;
      for (FileContent outer = this; outer != null; outer = outer.parent) {
        nesting++;
      }
      if (nesting > InputLimits.ARCHIVE_NESTING) {
        throw new InputException(
            source,
            "More than " + InputLimits.ARCHIVE_NESTING + " archives lie within each other.",
            "Unpack them first.");
      }
      archive = new Archive(this);
    }
    return archive;
  }

  FileContent member(String memberSource, String memberName, byte[] content) {
    FileContent member = new FileContent(memberSource, content);
    member.parent = this;
    member.name = memberName;
    member.encoding = encoding;
    return member;
  }

  /** The file beside this one that differs only in its extension, in any case; or null. */
  public @Nullable FileContent sidecar(String extension) throws InputException {
    return beside(stem(name) + "." + extension);
  }

  /** The file of a name, in any case, in this one's folder or archive; or null. */
  public @Nullable FileContent beside(String wanted) throws InputException {
    if (parent != null) {
      return parent.archive().has(wanted) ? parent.archive().entry(wanted) : null;
    }
    Path folder = path == null ? null : path.toAbsolutePath().getParent();
    String found = null;
    for (String sibling : folder == null ? List.<String>of() : names(folder)) {
      if (sibling.equals(wanted) || (found == null && sibling.equalsIgnoreCase(wanted))) {
        found = sibling;
      }
    }
    return found == null || path == null ? null : read(path.resolveSibling(found), encoding);
  }

  /** A name without its extension. */
  public static String stem(String name) {
    int dot = name.lastIndexOf('.');
    return dot > name.lastIndexOf('/') + 1 ? name.substring(0, dot) : name;
  }

  /** The file as JSON, parsed once for all the formats that ask; missing where it is other text. */
  public JsonValue json() throws InputException {
    if (json == null) {
      json =
          JsonValue.looksLike(start())
              ? JsonValue.parse(source, text().replace(RECORD_SEPARATOR, ' '))
              : JsonValue.MISSING;
    }
    return json;
  }

  /** Warnings from {@link #text}. */
  public List<Finding> findings() {
    return findings;
  }

  public boolean isText() {
    if (decoded == null && !binary) {
      decoded = isOldExcel() || isCompressed() ? null : checkedText();
      binary = decoded == null;
    }
    return !binary;
  }

  /** The text. A file that is not text is refused. */
  public String text() throws InputException {
    if (!isText()) {
      throw notText("Check that it is the right file.");
    }
    return Objects.requireNonNull(decoded);
  }

  /** Enough of the text to tell its format. */
  public String start() throws InputException {
    return text().substring(0, Math.min(text().length(), 1000));
  }

  /** The refusal of a binary file, with a remedy for one of no known kind. */
  public InputException notText(String remedy) {
    if (isOldExcel()) {
      return new InputException(
          source,
          "This is an old Excel file (.xls), or one with a password.",
          "Save it as .xlsx without a password, or as CSV.");
    }
    Matcher lines =
        Pattern.compile("[^\\x00-\\x08\\x0E-\\x1F]{20,}+(?=\\x00)")
            .matcher(new String(bytes, StandardCharsets.ISO_8859_1));
    if (lines.lookingAt() && lines.group().contains("\n") && !startsWith('%', 'P', 'D', 'F')) {
      return new InputException(
          source,
          "The text is damaged: line "
              + (lines.group() + " ").lines().count()
              + " has a zero byte.",
          "Save or download it again.");
    }
    return isCompressed()
        ? new InputException(source, "The file is compressed.", "Unpack it first.")
        : new InputException(
            source, "This is not a text file, nor of a kind that Perch reads here.", remedy);
  }

  private boolean isOldExcel() {
    return startsWith(0xD0, 0xCF, 0x11, 0xE0);
  }

  private boolean isCompressed() {
    return isZip()
        || startsWith(0x1F, 0x8B)
        || startsWith('7', 'z', 0xBC, 0xAF)
        || startsWith('R', 'a', 'r', '!', 0x1A);
  }

  private @Nullable String checkedText() {
    String text = new TextDecoder(this).decode();
    int start = 0;
    int end = text.length();
    while (start < end && text.charAt(start) == '\uFEFF') {
      start++;
    }
    while (end > start && (text.charAt(end - 1) == 0x1A || text.charAt(end - 1) == 0)) {
      end--;
    }
    text = text.substring(start, end);
    return text.indexOf(0) >= 0 || text.startsWith("%PDF") ? null : text;
  }

  /** Whether the file begins with these bytes. */
  public boolean startsWith(int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (i >= bytes.length || (bytes[i] & 0xFF) != mark[i]) {
        return false;
      }
    }
    return true;
  }
}
