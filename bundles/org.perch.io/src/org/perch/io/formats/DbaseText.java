package org.perch.io.formats;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.perch.io.FileContent;
import org.perch.io.InputException;
import org.perch.scenario.findings.Finding;
import org.perch.scenario.findings.ReadingOption;
import org.perch.scenario.findings.Sentence;
import org.perch.text.Spelling;

/**
 * Decodes the text of a .dbf: as its .cpg says; or else as the user does; or else as its language
 * driver byte does; or else as UTF-8 where it can be, and Windows-1252 elsewhere.
 */
final class DbaseText {
  /**
   * Each code page, and the driver bytes for it in hexadecimal. 57 is left out: it means the
   * writer's own code page, and many put it on UTF-8.
   */
  private static final String DRIVERS =
      "437=01,09,0B,0D,0F,11,15,18,19,1B 737=6A,86 850=02,0A,0E,10,12,14,16,1A,1D,25,37"
          + " 852=1F,22,23,40,64,87 857=6B,88 860=24 861=67 863=1C,6C 865=08,17,66 866=26,65"
          + " 874=50,7C 932=13,7B 936=4D,7A 949=4E,79 950=4F,78 1250=C8 1251=C9 1252=03,58,59"
          + " 1253=CB 1254=CA 1255=7D 1256=7E 1257=CC";

  private final FileContent file;
  private final CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
  private final Charset charset;
  private @Nullable String guessed;

  DbaseText(FileContent file, int driver) throws InputException {
    this.file = file;
    FileContent cpg = file.sidecar("cpg");
    String declared = cpg == null ? "" : cpg.text().strip();
    Charset named = named(declared);
    named = named == null ? file.encoding() : named;
    if (named == null && cpg != null && !declared.matches("(?i)|system|ansi|oem|ldid/.*")) {
      throw new InputException(
          cpg.source(),
          "The encoding " + Spelling.quote(declared) + " is not known.",
          "Write its name into this file, such as UTF-8 or 1252.");
    }
    Matcher page =
        Pattern.compile(
                "(\\d+)=(\\w\\w,)*" + HexFormat.of().withUpperCase().toHexDigits((byte) driver))
            .matcher(DRIVERS);
    named = named == null && page.find() ? named(page.group(1)) : named;
    charset = named == null ? StandardCharsets.UTF_8 : named;
  }

  /** A .cpg has a name, or a code page such as 1252, ANSI 1252 and 88591. */
  private static @Nullable Charset named(String declared) {
    String page = declared.replaceFirst("(?i)^(ANSI|OEM|ISO|CP|Windows)[ _-]?(?=\\d)", "");
    List<String> names =
        page.equals("65001") || page.matches("(?i)UTF.?8")
            ? List.of("UTF-8")
            : page.startsWith("8859")
                ? List.of(page.replaceFirst("8859[_-]?", "ISO-8859-"))
                : List.of("windows-" + page, "cp" + page, page);
    for (String name : names) {
      if (name.matches("[A-Za-z0-9][\\w.:+-]*") && Charset.isSupported(name)) {
        return Charset.forName(name);
      }
    }
    return null;
  }

  /** A field up to its first zero byte, without the blanks around it. */
  String read(int from, int width) {
    byte[] bytes = file.bytes();
    int length = 0;
    boolean ascii = true;
    while (length < width && bytes[from + length] != 0) {
      ascii &= bytes[from + length++] > 0;
    }
    while (length > 0 && bytes[from + length - 1] == ' ') {
      length--;
    }
    if (ascii || !charset.equals(StandardCharsets.UTF_8)) {
      return new String(bytes, from, length, ascii ? StandardCharsets.US_ASCII : charset).strip();
    }
    // Writers cut a long text at the width of its field, even within a letter. But after plain
    // ASCII, a lone last byte is likelier an accent in Windows-1252.
    CharBuffer text = CharBuffer.allocate(length);
    ByteBuffer in = ByteBuffer.wrap(bytes, from, length);
    boolean valid = !utf8.reset().decode(in, text, length < width).isError();
    if (valid && (!in.hasRemaining() || text.position() < length - in.remaining())) {
      return text.flip().toString().strip();
    }
    String legacy = new String(bytes, from, length, Charset.forName("windows-1252")).strip();
    guessed = guessed == null ? legacy : guessed;
    return legacy;
  }

  List<Finding> findings() {
    return guessed == null
        ? List.of()
        : List.of(
            Finding.of(
                Finding.Severity.NOTE,
                new Finding.Location(file.source(), 0, ""),
                "The text is not UTF-8, so it was read as Windows-1252: "
                    + Spelling.quote(guessed)
                    + ".",
                Sentence.of(
                    "If that looks wrong, name its code page in a .cpg file beside it, or as in ",
                    ReadingOption.ENCODING.with("windows-1251"),
                    ".")));
  }
}
