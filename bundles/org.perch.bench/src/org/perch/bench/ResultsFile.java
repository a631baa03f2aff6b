package org.perch.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.perch.bench.Measurement.Conditions;
import org.perch.io.AtomicFile;
import org.perch.io.CsvWriter;

/** The CSV of all runs so far. It is written whole after each, so no interruption can spoil it. */
final class ResultsFile {
  private static final List<String> HEADER =
      List.of(
          "instance",
          "theta",
          "solver",
          "status",
          "at_limit",
          "seconds",
          "objective",
          "bound",
          "time_limit",
          "threads",
          "seed",
          "fingerprint");

  private final Path file;
  private final Map<Conditions, Measurement> runs = new LinkedHashMap<>();

  /** Reads the file if it is there. One that holds anything else is refused, and left alone. */
  ResultsFile(Path file) throws IOException {
    this.file = file;
    if (Files.isDirectory(file)) {
      throw new IOException(file + " is a folder. Name a CSV file with --out.");
    }
    if (Files.exists(file) && Files.size(file) > 0) {
      read();
    }
  }

  Optional<Measurement> find(Conditions key) {
    return Optional.ofNullable(runs.get(key));
  }

  void add(Measurement run) throws IOException {
    runs.put(run.key(), run);
    save();
  }

  void save() throws IOException {
    AtomicFile.writeText(
        file,
        out -> {
          CsvWriter csv = new CsvWriter(out);
          csv.row(HEADER);
          for (Measurement run : runs.values()) {
            Conditions key = run.key();
            csv.text(key.instance()).number(key.theta()).text(key.solver());
            csv.text(run.status()).text(String.valueOf(run.atLimit())).number(run.seconds());
            csv.number(run.objective()).number(run.bound()).number(key.timeLimit());
            csv.number(key.threads()).text(Long.toString(key.seed())).text(key.fingerprint());
            csv.endRow();
          }
        });
  }

  private void read() throws IOException {
    String text =
        new String(Files.readAllBytes(file), StandardCharsets.UTF_8).replace("\uFEFF", "");
    long row = 1;
    try (CSVParser parser = CSVParser.parse(text, CSVFormat.DEFAULT)) {
      for (CSVRecord cells : parser) {
        if (row == 1 ? !cells.toList().equals(HEADER) : cells.size() != HEADER.size()) {
          throw unreadable(row);
        }
        if (row > 1) {
          Measurement run = parse(cells);
          runs.put(run.key(), run);
        }
        row++;
      }
    } catch (NumberFormatException | UncheckedIOException | CSVException failure) {
      throw unreadable(row);
    }
  }

  private IOException unreadable(long row) {
    return new IOException(
        file
            + ", row "
            + row
            + ": this is not what perch bench writes, so it cannot go on from there. Remove the"
            + " file, or name another with --out.");
  }

  private static Measurement parse(CSVRecord cells) {
    Function<String, String> text = name -> CsvWriter.unguard(cells.get(HEADER.indexOf(name)));
    ToDoubleFunction<String> number =
        name -> text.apply(name).isEmpty() ? Double.NaN : Double.parseDouble(text.apply(name));
    Conditions key =
        new Conditions(
            text.apply("instance"),
            text.apply("fingerprint"),
            number.applyAsDouble("theta"),
            text.apply("solver"),
            number.applyAsDouble("time_limit"),
            Integer.parseInt(text.apply("threads")),
            Long.parseLong(text.apply("seed")));
    return new Measurement(
        key,
        text.apply("status"),
        Boolean.parseBoolean(text.apply("at_limit")),
        number.applyAsDouble("seconds"),
        number.applyAsDouble("objective"),
        number.applyAsDouble("bound"));
  }
}
