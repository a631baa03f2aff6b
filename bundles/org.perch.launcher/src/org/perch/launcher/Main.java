package org.perch.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.runtime.adaptor.EclipseStarter;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;

/** Runs the command line or the workbench on Equinox, and exits with the application's code. */
public final class Main {
  private static final int FAULT = 1;
  private static final int BAD_USAGE = 2;

  private Main() {}

  /** Takes the user's arguments, as typed. */
  public static void main(String[] arguments) {
    int code = FAULT;
    try {
      code = run(List.of(arguments));
    } catch (IOException e) {
      System.err.println("error: Perch cannot use its own files (" + e + ").");
      code = BAD_USAGE;
    } catch (Exception | LinkageError | OutOfMemoryError e) {
      System.err.println("error: Perch could not run: " + e);
    }
    System.out.flush();
    System.exit(code);
  }

  private static int run(List<String> arguments) throws Exception {
    boolean workbench = opensWorkbench(arguments);
    if (workbench && !hasDisplay()) {
      System.err.println(
          "error: The workbench needs a display, and DISPLAY is not set. The other commands work"
              + " without one.");
      return BAD_USAGE;
    }
    Installation installation = Installation.current();
    Cache cache = Cache.of(installation);
    for (Path folder : List.of(installation.home(), cache.folder())) {
      if (!survivesAsUrl(folder)) {
        System.err.println(
            "error: Perch cannot use the folder "
                + folder
                + ". Its installation and its cache (XDG_CACHE_HOME) need paths without #, % or"
                + " !.");
        return BAD_USAGE;
      }
    }
    ClassArchive.discardIfStale(cache);
    try (Lease area = cache.configurationArea(workbench)) {
      configure(installation, area.folder(), workbench);
      return runApplication(
          arguments.subList(workbench ? 1 : 0, arguments.size()), area.folder(), workbench);
    }
  }

  /** Help and mistyped flags are the command line's to answer. */
  static boolean opensWorkbench(List<String> arguments) {
    if (arguments.isEmpty() || !arguments.get(0).equals("workbench")) {
      return false;
    }
    for (String argument : arguments) {
      if (argument.startsWith("-")) {
        return false;
      }
    }
    return true;
  }

  private static boolean hasDisplay() {
    return !"Linux".equals(System.getProperty("os.name"))
        || !System.getenv().getOrDefault("DISPLAY", "").isEmpty()
        || !System.getenv().getOrDefault("WAYLAND_DISPLAY", "").isEmpty();
  }

  private static void configure(Installation installation, Path area, boolean workbench)
      throws IOException {
    Path home = installation.home();
    System.getProperties().putIfAbsent("perch.dropins", home.resolve("dropins").toString());
    System.setProperty("perch.examples", home.resolve("examples").toString());
    System.setProperty(
        "perch.launcher",
        home.resolve(File.separatorChar == '/' ? "perch" : "perch.cmd").toString());
    if (workbench) {
      System.setProperty("eclipse.product", "org.perch.workbench.product");
      System.setProperty("osgi.instance.area", url(area.resolve("data")));
      // The log holds 500 kB, and one full log is kept beside it.
      System.setProperty("eclipse.log.size.max", "500");
      System.setProperty("eclipse.log.backup.max", "1");
    } else {
      System.setProperty("eclipse.application", "org.perch.cli.application");
      System.setProperty("osgi.instance.area", "@none");
    }
    System.setProperty("osgi.install.area", url(home));
    System.setProperty("osgi.syspath", home.resolve("plugins").toString());
    System.setProperty("osgi.framework", "file:" + installation.jar("org.eclipse.osgi"));
    System.setProperty("osgi.configuration.area", url(area));
    System.setProperty("osgi.bundles", installation.bundles(workbench));
    System.setProperty("osgi.bundles.defaultStartLevel", "4");
    // JNA then takes its own library from its bundle, and unpacks none into the temporary folder.
    System.setProperty("jna.nosys", "false");
    // The lease guards the area already.
    System.setProperty("osgi.locking", "none");
  }

  private static int runApplication(List<String> arguments, Path area, boolean workbench)
      throws Exception {
    // Equinox would take words such as -data or -clean for its own. The applications strip this.
    List<String> hidden = new ArrayList<>();
    for (String argument : arguments) {
      hidden.add(":" + argument);
    }
    // An area whose last run failed, or never saved it, may be damaged. It is made anew.
    Path sound = area.resolve("sound");
    boolean fresh = !Files.deleteIfExists(sound);
    if (fresh) {
      Cache.empty(area);
    }
    BundleContext framework = EclipseStarter.startup(hidden.toArray(new String[0]), null);
    Bundle[] installed = framework.getBundles();
    Object result = EclipseStarter.run(null);
    // Stopping the framework saves its state, which most headless runs leave as it was.
    if (workbench || fresh || !Arrays.equals(installed, framework.getBundles())) {
      EclipseStarter.shutdown();
    }
    int code = result instanceof Integer given ? given : 0;
    if (code != FAULT) {
      Files.write(sound, new byte[0]);
    }
    return code;
  }

  /** Equinox makes URLs of paths without escaping them, and would fail in obscure ways. */
  private static boolean survivesAsUrl(Path folder) {
    String url = url(folder);
    return !url.contains("#") && !url.contains("%") && !url.contains("!/");
  }

  /** Equinox reads a location's path as it stands, with no escapes. */
  private static String url(Path folder) {
    return "file:" + folder.toString().replace(File.separatorChar, '/') + "/";
  }
}
