package org.perch.io;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.perch.scenario.findings.Finding;
import org.perch.scenario.findings.Finding.Location;
import org.perch.scenario.findings.Finding.Severity;
import org.perch.scenario.findings.ReadingOption;
import org.perch.scenario.findings.Sentence;
import org.perch.text.Spelling;

/** Makes text of a file's bytes, and adds to the file's findings where that is in doubt. */
final class TextDecoder {
  private static final char UNREADABLE = '\uFFFD';

  private final FileContent file;
  private final byte[] bytes;

  TextDecoder(FileContent file) {
    this.file = file;
    bytes = file.bytes();
  }

  String decode() {
    if (file.startsWith(0xFF, 0xFE, 0, 0) || file.startsWith(0, 0, 0xFE, 0xFF)) {
      return new String(bytes, Charset.forName("UTF-32"));
    }
    if (file.startsWith(0xFF, 0xFE) || file.startsWith(0xFE, 0xFF)) {
      return new String(bytes, StandardCharsets.UTF_16);
    }
    Charset declared = declaredByXml();
    if (declared != null) {
      return new String(bytes, declared);
    }
    if (isZeroAtEveryOther(0) != isZeroAtEveryOther(1)) {
      return new String(
          bytes, isZeroAtEveryOther(0) ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }
    String text = new String(bytes, StandardCharsets.UTF_8);
    Charset named = file.startsWith(0xEF, 0xBB, 0xBF) ? null : file.encoding();
    if (named != null) {
      return decodeNamed(named, text);
    }
    return text.indexOf(UNREADABLE) < 0 ? text : decodeMixed();
  }

  /** One encoding is named for all files, and some of them may be UTF-8 all the same. */
  private String decodeNamed(Charset named, String asUtf8) {
    if (asUtf8.length() < bytes.length && asUtf8.indexOf(UNREADABLE) < 0) {
      int first = 0;
      while (asUtf8.charAt(first) < 0x80) {
        first++;
      }
      if (!named.equals(StandardCharsets.UTF_8)) {
        tell(Severity.NOTE, "The file is UTF-8, not " + named, asUtf8, first, Sentence.NONE);
      }
      return asUtf8;
    }
    String text = new String(bytes, named);
    if (text.indexOf(UNREADABLE) >= 0) {
      tell(
          Severity.WARNING,
          "Some of the text is not " + named + ", and its letters are lost",
          text,
          text.indexOf(UNREADABLE),
          Sentence.of("Check ", ReadingOption.ENCODING.any(), "."));
    }
    return text;
  }

  /** Adds a finding that ends with the line around a letter. */
  private void tell(Severity severity, String message, String text, int letter, Sentence remedy) {
    String line = text.substring(text.lastIndexOf('\n', letter) + 1).lines().findFirst().orElse("");
    file.findings()
        .add(
            Finding.of(
                severity,
                new Location(file.source(), 0, ""),
                message + ": " + Spelling.quote(line) + ".",
                remedy));
  }

  /** Files that claim a form of Unicode often are not, so only a code page is believed. */
  private @Nullable Charset declaredByXml() {
    if (!file.startsWith('<', '?', 'x', 'm', 'l')) {
      return null;
    }
    Matcher declared =
        Pattern.compile("[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)")
            .matcher(
                new String(bytes, 0, Math.min(bytes.length, 200), StandardCharsets.ISO_8859_1));
    return declared.lookingAt()
            && !declared.group(1).regionMatches(true, 0, "UTF", 0, 3)
            && Charset.isSupported(declared.group(1))
        ? Charset.forName(declared.group(1))
        : null;
  }

  /**
   * UTF-8 where it can be, and Windows-1252 elsewhere: files that were pasted together have both.
   */
  private String decodeMixed() {
    CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
    Charset legacy = Charset.forName("windows-1252");
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    int first = -1;
    while (utf8.decode(in, out, true).isError()) {
      first = first < 0 ? out.position() : first;
      out.put(new String(new byte[] {in.get()}, legacy));
    }
    String text = out.flip().toString();
    if (first >= 0) {
      tell(
          Severity.NOTE,
          "The file is not UTF-8, so it was read as Windows-1252",
          text,
          first,
          Sentence.of(
              "If that looks wrong, save it as CSV UTF-8, or name its code page, as in ",
              ReadingOption.ENCODING.with("windows-1251"),
              "."));
    }
    return text;
  }

  /** How UTF-16 without a byte-order mark shows, since most of a table is ASCII. */
  private boolean isZeroAtEveryOther(int offset) {
    int length = Math.min(bytes.length, 1000);
    int zeros = 0;
    for (int i = offset; i < length; i += 2) {
      zeros += bytes[i] == 0 ? 1 : 0;
    }
    return 5 * zeros > length;
  }
}
