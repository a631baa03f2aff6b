package org.perch.io.formats;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import org.perch.io.FileContent;
import org.perch.io.InputException;
import org.perch.scenario.findings.Finding;
import org.perch.text.NumberText;
import org.perch.text.Phrases;

/** Parses the .dbf that holds a shapefile's columns. */
final class DbaseTable {
  private static final int DESCRIPTOR = 32;

  private record DbaseField(String name, char type, int offset, int length) {}

  private final FileContent file;
  private final ByteBuffer bytes;
  private final DbaseText text;
  private final List<DbaseField> fields = new ArrayList<>();
  private final int size;
  private final int start;
  private final int width;

  DbaseTable(FileContent file) throws InputException {
    this.file = file;
    bytes = ByteBuffer.wrap(file.bytes()).order(ByteOrder.LITTLE_ENDIAN);
    if (bytes.limit() < DESCRIPTOR
        || bytes.getChar(8) < DESCRIPTOR
        || bytes.getChar(8) > bytes.limit()
        || bytes.getInt(4) < 0
        || bytes.getChar(10) == 0) {
      throw ShapefileReader.damaged(file, "it has no sound header");
    }
    size = bytes.getInt(4);
    start = bytes.getChar(8);
    width = bytes.getChar(10);
    text = new DbaseText(file, bytes.get(29) & 0xFF);
    // Each record begins with the mark of deletion.
    int offset = 1;
    for (int at = DESCRIPTOR; at + DESCRIPTOR <= start && bytes.get(at) != '\r'; at += DESCRIPTOR) {
      int length = bytes.get(at + 16) & 0xFF;
      fields.add(new DbaseField(text.read(at, 11), (char) bytes.get(at + 11), offset, length));
      offset += length;
    }
    if (offset > width) {
      throw ShapefileReader.damaged(file, "its columns are wider than its rows");
    }
    int whole = (bytes.limit() - start) / width;
    if (whole < size) {
      throw ShapefileReader.damaged(
          file, "it has " + whole + " of its " + Phrases.count(size, "row"));
    }
  }

  /** How many records there are, deleted ones included. */
  int size() {
    return size;
  }

  /** Adds a record's values; false where it is deleted. */
  boolean read(int record, ShapeBuilder shape) throws InputException {
    int at = start + record * width;
    if (bytes.get(at) == '*') {
      return false;
    }
    if (bytes.get(at) != ' ' && bytes.get(at) != 0 && !fields.isEmpty()) {
      throw ShapefileReader.damaged(
          file, "row " + (record + 1) + " does not start where it should");
    }
    for (DbaseField field : fields) {
      shape.put(field.name(), value(field, at + field.offset()));
    }
    return true;
  }

  private String value(DbaseField field, int at) {
    if (field.type() == 'I' && field.length() == 4) {
      return Integer.toString(bytes.getInt(at));
    }
    if (field.type() == 'B' && field.length() == 8) {
      return ShapeBuilder.number(bytes.getDouble(at));
    }
    // A memo's text lies in yet another file, and the field only points to it.
    String value = "MGP0".indexOf(field.type()) >= 0 ? "" : text.read(at, field.length());
    return switch (field.type()) {
      case 'N', 'F' -> number(value);
      case 'D' ->
          value.equals("00000000")
              ? ""
              : value.length() == 8
                  ? value.substring(0, 4) + "-" + value.substring(4, 6) + "-" + value.substring(6)
                  : value;
      case 'L' ->
          value.isEmpty() || value.equals("?") ? "" : Boolean.toString("TtYy".contains(value));
      default -> value;
    };
  }

  /** Without the zeros that pad it, so that the id 7 is not 7.000. Stars stand for no value. */
  private static String number(String padded) {
    if (padded.startsWith("*")) {
      return "";
    }
    return padded.indexOf('.') >= 0 && NumberText.isPlain(padded)
        ? ShapeBuilder.number(Double.parseDouble(padded))
        : padded;
  }

  /** Notes about the encoding of what has been read. */
  List<Finding> findings() {
    return text.findings();
  }
}
