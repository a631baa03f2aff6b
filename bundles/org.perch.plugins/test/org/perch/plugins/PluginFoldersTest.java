package org.perch.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PluginFoldersTest {
  @TempDir Path scratch;
  private final List<String> problems = new ArrayList<>();

  @Test
  void listsDropinsFirstAndEachJarOnce() throws IOException {
    Path dropins = folder("dropins", "z.jar", "README.txt", "._z.jar");
    Path mine = folder("mine", "b.JAR", "a.jar");
    String path =
        String.join(File.pathSeparator, mine.toString(), "", dropins + "/z.jar", mine + "/.");
    assertThat(PluginFolders.jars(dropins.toString(), path, problems))
        .map(jar -> jar.getFileName().toString())
        .containsExactly("z.jar", "a.jar", "b.JAR");
    assertThat(problems).isEmpty();
  }

  @Test
  void mindsAMissingFolderOnlyIfTheUserNamedIt() {
    assertThat(PluginFolders.jars(scratch + "/dropins", scratch + "/typo", problems)).isEmpty();
    assertThat(problems).singleElement().asString().contains("PERCH_PLUGINS", "typo");
  }

  private Path folder(String name, String... files) throws IOException {
    Path folder = Files.createDirectory(scratch.resolve(name));
    for (String file : files) {
      Files.createFile(folder.resolve(file));
    }
    return folder;
  }
}
