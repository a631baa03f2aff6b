package org.perch.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PluginsTest {
  @TempDir Path scratch;
  private Path plugins;
  private Perch perch;

  @BeforeEach
  void pointAtAnEmptyFolder() throws IOException {
    plugins = Files.createDirectory(scratch.resolve("my plugins"));
    perch = new Perch(scratch).with("PERCH_PLUGINS", plugins);
  }

  @Test
  void theExampleIsListedRunsKeepsTheContractAndIsGoneOnceTakenOut() throws Exception {
    Path jar = plugins.resolve("example.jar");
    PluginJar.build(PluginJar.EXAMPLE, jar);
    Perch.Result listing = perch.run("solvers").exits(0);
    assertThat(listing.out()).contains("nearest-first", "-O rounds=20");
    assertThat(listing.err()).isEmpty();
    solve("nearest-first", "-O", "rounds=2").exits(0);
    assertThat(perch.plan("plan").get("solver").asText()).isEqualTo("nearest-first");
    assertThat(solve("nearest-first", "-O", "rounds=0").exits(2).err())
        .contains("rounds", "from 1 to");
    assertThat(perch.run("test-solver", "nearest-first").exits(0).out())
        .contains("keeps the contract");

    Files.delete(jar);
    listing = perch.run("solvers").exits(0);
    assertThat(listing.out() + listing.err()).doesNotContain("nearest-first").contains("choco");
  }

  @Test
  void aPluginInDropinsGetsTheGraphThePathsAndTheMilpService() throws Exception {
    Path dropins = scratch.resolve("dropins");
    new PluginJar("curious")
        .solve(
            """
            var query = org.perch.paths.RouteQuery.shortest(1);
            try (var milp = context.milp().create()) {
              milp.addInteger(3, 9, 1);
              boolean routes = context.paths().generate(problem, query, () -> false).size() > 0;
              boolean graph = new org.jgrapht.alg.connectivity.ConnectivityInspector<>(problem.graph())
                  .connectedSetOf(0).size() > 1;
              context.warn("Got " + routes + " " + graph + " " + milp.solve(() -> false).values().get()[0]);
            }
            return SolverResult.of(all);
            """)
        .writeTo(dropins);
    perch.with("PERCH_OPTS", "-Dperch.dropins=dropins");
    assertThat(solve("curious").exits(0).err()).contains("Got true true 3.0");
  }

  @Test
  void eachPluginThatCannotLoadIsNamedAndHarmsNoOther() throws Exception {
    Files.writeString(plugins.resolve("junk.jar"), "not a jar");
    Files.createFile(plugins.resolve("empty.jar"));
    new PluginJar("plain").manifest("Bundle-SymbolicName", "Title").writeTo(plugins);
    new PluginJar("garbled").manifest("Version: 1.0.0", "Version: one").writeTo(plugins);
    new PluginJar("needy").manifest("org.perch.milp", "org.absent").writeTo(plugins);
    new PluginJar("future").manifest("[1.0,2)", "[7.0,8)").writeTo(plugins);
    new PluginJar("silent").manifest("Service-Component", "Title").writeTo(plugins);
    new PluginJar("typo").declaring("sample.Smaple").writeTo(plugins);
    new PluginJar("unborn")
        .members("public Sample() { throw new Error(\"no licence\"); }")
        .writeTo(plugins);
    new PluginJar("mute").info("throw new IllegalStateException(\"no words\");").writeTo(plugins);
    new PluginJar("usurper").id("choco").writeTo(plugins);
    new PluginJar("good").writeTo(plugins);
    new PluginJar("rival").id("good").writeTo(plugins);
    Files.copy(plugins.resolve("good.jar"), plugins.resolve("twin.jar"));
    perch.with("PERCH_PLUGINS", plugins + File.pathSeparator + "nowhere");

    List<String> warnings = solve("good").exits(0).err().lines().toList();
    assertNamed(warnings, "junk.jar", "not a jar");
    assertNamed(warnings, "empty.jar", "not a jar");
    assertNamed(warnings, "plain.jar", "Bundle-SymbolicName");
    assertNamed(warnings, "garbled.jar", "manifest is not valid");
    assertNamed(warnings, "needy.jar", "the package org.absent");
    assertNamed(
        warnings, "future.jar", "org.perch.solver, version 7.0.0 or later but before 8.0.0");
    assertNamed(warnings, "silent.jar", "offers no solver");
    assertNamed(warnings, "typo.jar", "sample.Smaple");
    assertNamed(warnings, "unborn.jar", "no licence");
    assertNamed(warnings, "mute.jar", "no words");
    assertNamed(warnings, "usurper.jar", "built-in");
    assertNamed(warnings, "rival.jar", "good.jar");
    assertNamed(warnings, "twin.jar", "same name");
    assertNamed(warnings, "nowhere", "not a folder");
    assertThat(perch.run("solvers").exits(0).out())
        .contains("Constraint programming")
        .containsOnlyOnce("A sample.");
  }

  @Test
  void aPluginUsesALibraryBesideItForJustAsLongAsThatIsThere() throws Exception {
    new PluginJar("library")
        .id("borrowed")
        .manifest("Service-Component: OSGI-INF/solver.xml", "Export-Package: sample")
        .writeTo(plugins);
    new PluginJar("borrower")
        .manifest("Import-Package: ", "Import-Package: sample, ")
        .writeTo(plugins);
    Perch.Result listing = perch.run("solvers").exits(0);
    assertThat(listing.out()).contains("borrowed");
    assertThat(listing.err()).isEmpty();
    Files.delete(plugins.resolve("library.jar"));
    assertNamed(
        perch.run("solvers").exits(0).err().lines().toList(), "borrower.jar", "the package sample");
  }

  @Test
  void listingTheSolversLoadsNoneOfTheirLibraries() throws Exception {
    perch.with("PERCH_OPTS", "-Xlog:class+load:file=classes.log").run("solvers").exits(0);
    List<String> loaded = Files.readAllLines(scratch.resolve("classes.log"));
    assertThat(loaded).anyMatch(line -> line.contains("ChocoSolver"));
    assertThat(loaded)
        .filteredOn(line -> line.matches(".*] (org.chocosolver|com.sun.jna|org.jgrapht)\\..*"))
        .isEmpty();
  }

  @Test
  void aPluginThatHangsAsItStartsIsLeftOut() throws Exception {
    new PluginJar("stuck")
        .info("return new java.util.concurrent.CompletableFuture<SolverInfo>().join();")
        .writeTo(plugins);
    Perch.Result listing = perch.run("solvers").exits(0);
    assertNamed(listing.err().lines().toList(), "stuck.jar", "did not start");
    assertThat(listing.out()).contains("choco");
  }

  @Test
  void eachPluginThatMisbehavesAsItRunsIsNamed() throws Exception {
    new PluginJar("thrower").solve("throw new IllegalStateException(\"boom\");").writeTo(plugins);
    new PluginJar("lazy")
        .solve("return SolverResult.of(Design.of(reached, new BitSet()));")
        .writeTo(plugins);
    new PluginJar("boaster").solve("return SolverResult.of(all).withBound(1000);").writeTo(plugins);
    new PluginJar("deaf")
        .solve(
            "context.reportDesign(all); return new"
                + " java.util.concurrent.CompletableFuture<SolverResult>().join();")
        .writeTo(plugins);

    assertThat(solve("thrower").exits(1).err()).contains("thrower.jar", "boom");
    assertThat(solve("lazy").exits(1).err()).contains("lazy.jar", "invalid plan");
    assertThat(scratch.resolve("plan/plan.json")).doesNotExist();
    assertThat(solve("boaster").err()).contains("boaster.jar", "bound of 1000");
    assertThat(perch.plan("plan").get("status").asText()).isEqualTo("feasible");
    assertThat(solve("deaf", "--time-limit", "2").exits(0).err())
        .contains("deaf.jar", "did not stop");
    assertThat(perch.plan("plan").get("solver").asText()).isEqualTo("deaf");
    assertThat(perch.run("test-solver", "boaster").exits(1).out())
        .contains("FAILED", "breaks the contract");
  }

  private Perch.Result solve(String solver, String... more) throws Exception {
    Stream<String> words = Stream.of("solve", Perch.EXAMPLE, "--out", "plan", "--solver", solver);
    return perch.run(Stream.concat(words, Stream.of(more)).toArray(String[]::new));
  }

  private static void assertNamed(List<String> lines, String file, String reason) {
    assertThat(lines)
        .filteredOn(line -> line.contains(file))
        .singleElement()
        .asString()
        .contains(reason);
  }
}
