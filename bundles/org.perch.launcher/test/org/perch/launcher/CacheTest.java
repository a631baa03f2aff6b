package org.perch.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CacheTest {
  @TempDir Path folder;

  @Test
  void aNewCacheClearsAwayThoseOfBuildsThatAreGone() throws IOException {
    Path kept = cacheOf("install-1", install("kept", "monday"));
    Path rebuilt = cacheOf("install-2", install("rebuilt", "monday"));
    Path removed = cacheOf("install-3", install("removed", "monday"));
    Path maven = Files.createDirectory(folder.resolve("caches/apache-maven"));
    new Cache(rebuilt).configurationArea(false).close();
    Cache.deleteTree(folder.resolve("removed"));

    Path fresh = cacheOf("install-4", install("rebuilt", "tuesday"));

    assertThat(List.of(kept, fresh, maven)).allMatch(Files::exists);
    assertThat(List.of(rebuilt, removed)).noneMatch(Files::exists);
  }

  @Test
  void anArchiveOfAnotherJvmIsDiscarded() throws IOException {
    Path cache = cacheOf("install-1", install("home", "monday"));
    Files.writeString(cache.resolve("trained"), "an older JVM");
    Files.writeString(cache.resolve("classes.jsa"), "");
    ClassArchive.discardIfStale(new Cache(cache));
    assertThat(cache.toFile().list()).containsExactly("origin");
  }

  private Installation install(String name, String built) throws IOException {
    Files.writeString(
        Files.createDirectories(folder.resolve(name).resolve("configuration"))
            .resolve("config.ini"),
        built);
    return new Installation(folder.resolve(name));
  }

  private Path cacheOf(String name, Installation installation) throws IOException {
    return Cache.open(folder.resolve("caches").resolve(name), installation).folder();
  }
}
