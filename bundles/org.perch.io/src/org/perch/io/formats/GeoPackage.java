package org.perch.io.formats;

import java.util.List;
import org.perch.io.FileContent;
import org.perch.io.InputException;

/** A GeoPackage's tables of features and of attributes. */
final class GeoPackage extends FeatureFormat {
  /**
   * How the files beside a database end that hold changes which it lacks, or which were never
   * finished.
   */
  static final List<String> JOURNALS = List.of("-wal", "-journal");

  @Override
  public String name() {
    return "a GeoPackage";
  }

  @Override
  public List<String> extensions() {
    return List.of("gpkg");
  }

  @Override
  public boolean holds(Content content) {
    return true;
  }

  @Override
  public boolean recognises(FileContent file) {
    return file.startsWith(
        'S', 'Q', 'L', 'i', 't', 'e', ' ', 'f', 'o', 'r', 'm', 'a', 't', ' ', '3', 0);
  }

  @Override
  List<Layer> open(FileContent file) throws InputException {
    return new GeoPackageReader(file).layers();
  }
}
