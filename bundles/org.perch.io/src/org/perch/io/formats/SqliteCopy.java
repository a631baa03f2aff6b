package org.perch.io.formats;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.file.PathUtils;
import org.perch.io.FileContent;
import org.perch.io.InputException;
import org.sqlite.ProgressHandler;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteException;
import org.sqlite.SQLiteLimits;

/**
 * A database that is queried as a copy in memory, so that its file and folder are never written or
 * locked.
 */
final class SqliteCopy {

  private static final int STEPS_PER_CALL = 10_000;

  /** What is asked of the database. */
  interface Query<T> {
    T ask(SQLiteConnection database) throws SQLException, InputException;
  }

  private final String source;
  private final byte[] image;

  SqliteCopy(FileContent file) throws InputException {
    source = file.source();
    image = withJournals(file);
    ByteBuffer header = ByteBuffer.wrap(image);
    if (image.length < 512) {
      throw damaged("it ends within its first page");
    }
    long stated = (header.getChar(16) == 1 ? 65_536L : header.getChar(16)) * header.getInt(28);
    // The number of pages holds only where these two counters agree.
    if (header.getInt(24) == header.getInt(92) && stated > image.length) {
      throw damaged("it has " + image.length + " of its " + stated + " bytes");
    }
    // A database in memory cannot be in write-ahead mode.
    image[18] = 1;
    image[19] = 1;
  }

  /**
   * A program that has the file open keeps its last changes beside it. SQLite merges them in a
   * scratch folder.
   */
  private byte[] withJournals(FileContent file) throws InputException {
    Map<String, byte[]> parts = new HashMap<>();
    for (String suffix : GeoPackage.JOURNALS) {
      FileContent journal = file.beside(file.name() + suffix);
      if (journal != null && journal.bytes().length > 0) {
        parts.put(suffix, journal.bytes());
      }
    }
    if (parts.isEmpty()) {
      return file.bytes().clone();
    }
    parts.put("", file.bytes());
    try {
      Path folder = Files.createTempDirectory("perch");
      try {
        for (Map.Entry<String, byte[]> part : parts.entrySet()) {
          Files.write(folder.resolve("copy" + part.getKey()), part.getValue());
        }
        try (SQLiteConnection database = connect(folder.resolve("copy").toString());
            Statement statement = database.createStatement()) {
          statement.execute("PRAGMA journal_mode = DELETE");
        }
        return FileContent.read(folder.resolve("copy")).bytes();
      } finally {
        PathUtils.deleteDirectory(folder);
      }
    } catch (SQLException e) {
      throw damaged(cause(e));
    } catch (IOException e) {
      throw new InputException(
          source,
          "It has changes in a journal, which cannot be merged: " + e.getMessage() + ".",
          "Close the program that has it open.");
    }
  }

  private SQLiteConnection connect(String name) throws InputException {
    try {
      return (SQLiteConnection) new SQLiteConfig().createConnection("jdbc:sqlite:" + name);
    } catch (SQLiteException e) {
      throw damaged(cause(e));
    } catch (SQLException | LinkageError e) {
      throw new InputException(
          source,
          "SQLite, which reads GeoPackages, cannot be started here.",
          "It needs a temporary folder from which programs may run. Name one, as with"
              + " PERCH_OPTS=-Djava.io.tmpdir=FOLDER.");
    }
  }

  /**
   * A layer may be a view, which is a program. So its steps and its values are limited by the
   * file's size.
   */
  <T> T ask(Query<T> query) throws InputException {
    try (SQLiteConnection database = connect(":memory:")) {
      database.deserialize("main", image);
      database.setLimit(SQLiteLimits.SQLITE_LIMIT_LENGTH, image.length);
      database.setLimit(SQLiteLimits.SQLITE_LIMIT_ATTACHED, 0);
      try (Statement statement = database.createStatement()) {
        for (String pragma :
            List.of(
                "trusted_schema = OFF",
                "cell_size_check = ON",
                "ignore_check_constraints = ON",
                "query_only = ON")) {
          statement.execute("PRAGMA " + pragma);
        }
      }
      ProgressHandler.setHandler(
          database,
          STEPS_PER_CALL,
          new ProgressHandler() {
            private long steps = 50L * image.length;

            @Override
            protected int progress() {
              steps -= STEPS_PER_CALL;
              return steps < 0 ? 1 : 0;
            }
          });
      return query.ask(database);
    } catch (SQLException e) {
      if (e.getErrorCode() == SQLiteErrorCode.SQLITE_INTERRUPT.code) {
        throw new InputException(
            source,
            "A view in it takes too long to work out.",
            "Export that layer as a table of its own.");
      }
      throw damaged(cause(e));
    }
  }

  /** The driver puts SQLite's own words last, in brackets. */
  private static String cause(SQLException e) {
    return String.valueOf(e.getMessage()).replaceFirst("(?s)^\\[.*?\\((.{0,200}).*\\)$", "$1");
  }

  InputException damaged(String cause) {
    return new InputException(
        source,
        "The GeoPackage is damaged or incomplete: " + cause + ".",
        "Download or export it again.");
  }
}
