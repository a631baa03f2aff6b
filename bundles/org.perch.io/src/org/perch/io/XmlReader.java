package org.perch.io;

import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.io.input.XmlStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * Reads XML piece by piece, within the limits, and follows no entity and no DTD. Names lose their
 * prefixes, since published files often fail to declare them.
 *
 * <pre>{@code
 * for (int depth = xml.depth(); xml.nextChild(depth); ) { ... xml.name() ... }
 * }</pre>
 */
public final class XmlReader {
  /** What the reader stands at. */
  public enum Piece {
    START,
    TEXT,
    END,
    /** The end of the document. */
    DONE
  }

  private final String source;
  private final Metered input;
  private final XMLStreamReader parser;
  private int depth;

  private XmlReader(String source, Reader text) throws InputException {
    this.source = source;
    input = new Metered(text);
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    // Without a DTD these count only &amp; and its kin, of which a large file may have many.
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
    factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
    try {
      parser = factory.createXMLStreamReader(input);
    } catch (XMLStreamException e) {
      throw malformed(e);
    }
  }

  /** Stands before the root element, at depth 0. */
  public static XmlReader of(FileContent file) throws InputException {
    return new XmlReader(file.source(), new StringReader(file.text().stripLeading()));
  }

  static XmlReader of(String source, InputStream bytes) throws InputException {
    try {
      return new XmlReader(
          source, XmlStreamReader.builder().setInputStream(bytes).setLenient(true).get());
    } catch (IOException | IllegalArgumentException e) {
      throw damaged(source, ": " + e.getMessage());
    }
  }

  /** How many elements are open. At an element's start, that one counts. */
  public int depth() {
    return depth;
  }

  public int line() {
    return parser.getLocation().getLineNumber();
  }

  /** Moves to the next start, text or end. A long text may come as several pieces. */
  public Piece next() throws InputException {
    try {
      while (parser.hasNext()) {
        input.sinceLastPiece = 0;
        switch (parser.next()) {
          case XMLStreamConstants.START_ELEMENT -> {
            if (++depth > InputLimits.NESTING) {
              throw new InputException(
                  source,
                  "It is nested more than "
                      + InputLimits.NESTING
                      + " levels deep, at line "
                      + line()
                      + ".",
                  "Check that it is the right file.");
            }
            return Piece.START;
          }
          case XMLStreamConstants.END_ELEMENT -> {
            depth--;
            return Piece.END;
          }
          case XMLStreamConstants.CHARACTERS,
              XMLStreamConstants.CDATA,
              XMLStreamConstants.SPACE -> {
            return Piece.TEXT;
          }
          case XMLStreamConstants.DTD -> {
            if (parser.getText().contains("<!ENTITY")) {
              throw entity();
            }
          }
          case XMLStreamConstants.ENTITY_REFERENCE -> throw entity();
          default -> {}
        }
      }
      return Piece.DONE;
    } catch (XMLStreamException e) {
      throw malformed(e);
    } catch (RuntimeException e) {
      // The JDK's parser lacks the messages for some faults in a DTD, and fails looking for them.
      throw damaged(source, ": it is not well formed");
    }
  }

  /** Moves to the start of the next child of the element at a depth; false at that one's end. */
  public boolean nextChild(int parent) throws InputException {
    while (true) {
      Piece piece = next();
      if (piece == Piece.DONE || depth < parent) {
        return false;
      }
      if (piece == Piece.START && depth == parent + 1) {
        return true;
      }
    }
  }

  /** Reads to the end, where a cut-off or a wrong checksum shows. */
  public void finish() throws InputException {
    Piece piece;
    do {
      piece = next();
    } while (piece != Piece.DONE);
  }

  /** The name of the element that starts or ends here. */
  public String name() {
    return local(parser.getLocalName());
  }

  /** An attribute of the element that starts here, or null. It may be named with its prefix. */
  public @Nullable String attribute(String name) {
    for (int i = 0; i < parser.getAttributeCount(); i++) {
      String own = parser.getAttributeLocalName(i);
      if (local(own).equals(name)
          || own.equals(name)
          || (name.indexOf(':') > 0 && name.equals(parser.getAttributePrefix(i) + ":" + own))) {
        return parser.getAttributeValue(i);
      }
    }
    return null;
  }

  /** The piece of text that the reader stands at. */
  public String characters() {
    return parser.getText();
  }

  /** All text within the element that starts here. The reader moves to its end. */
  public String text() throws InputException {
    StringBuilder text = new StringBuilder();
    int own = depth;
    for (Piece piece = next(); piece != Piece.DONE && depth >= own; piece = next()) {
      if (piece == Piece.TEXT && text.append(parser.getText()).length() > input.most) {
        throw damaged(source, " at line " + line() + ": " + Metered.OVERLONG);
      }
    }
    return text.toString();
  }

  private static String local(String name) {
    return name.substring(name.indexOf(':') + 1);
  }

  private InputException entity() {
    return new InputException(
        source,
        "It has entities of its own, which Perch does not follow.",
        "Remove the DOCTYPE, and write out the text that the entities stand for.");
  }

  private InputException malformed(XMLStreamException e) {
    String cause = String.valueOf(e.getMessage()).replaceFirst("(?s).*?Message: ", "").strip();
    if (input.fault != null) {
      cause = input.fault;
    } else if (input.ended && depth > 0) {
      cause = "it ends before its elements do";
    }
    return damaged(
        source,
        (e.getLocation() == null ? "" : " at line " + e.getLocation().getLineNumber())
            + ": "
            + cause.substring(0, Math.min(cause.length(), 200)).replaceFirst("\\.$", ""));
  }

  private static InputException damaged(String source, String cause) {
    return new InputException(
        source,
        "The XML is damaged or incomplete" + cause + ".",
        "Download or save the file again.");
  }

  /** The parser holds a whole tag or comment in memory, so their length is limited here. */
  private static final class Metered extends FilterReader {
    static final String OVERLONG = "it has an overlong value";

    final int most = InputLimits.fileBytes() / 4;
    long sinceLastPiece;
    boolean ended;
    @Nullable String fault;

    Metered(Reader in) {
      super(in);
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      try {
        int read = in.read(buffer, offset, length);
        ended |= read < 0;
        sinceLastPiece += read;
        if (sinceLastPiece > most) {
          throw new IOException(OVERLONG);
        }
        return read;
      } catch (IOException e) {
        fault = String.valueOf(e.getMessage());
        throw e;
      }
    }
  }
}
