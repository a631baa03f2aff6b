package org.perch.workbench.state;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.osgi.service.prefs.BackingStoreException;
import org.perch.report.export.Export;
import org.perch.text.Phrases;
import org.perch.workbench.map.MapStyle;
import org.perch.workbench.map.MapStyle.BaseMap;
import org.perch.workbench.map.render.Layer;
import org.perch.workbench.map.render.Theme;
import org.perch.workbench.map.tiles.TileAddress;
import org.perch.workbench.widgets.Messages;

/** What the workbench remembers between runs. A change is written at once. */
public final class Preferences {
  private static final int MOST_RECENT_FILES = 8;

  private final IEclipsePreferences node =
      (IEclipsePreferences) Platform.getPreferencesService().getRootNode().node("perch/workbench");
  private final boolean darkDesktop;

  /** The desktop's look counts until the user chooses a theme. */
  public Preferences(boolean darkDesktop) {
    this.darkDesktop = darkDesktop;
  }

  void onChange(Runnable listener) {
    node.addPreferenceChangeListener(event -> listener.run());
  }

  /** The chosen theme, or else the one that suits the desktop. */
  public Theme theme() {
    return node.getBoolean("dark", darkDesktop) ? Theme.DARK : Theme.LIGHT;
  }

  public void setTheme(Theme theme) {
    set("dark", theme == Theme.DARK);
  }

  public boolean shows(Layer layer) {
    return node.getBoolean("layer." + Phrases.word(layer), layer != Layer.LINKS);
  }

  public void toggle(Layer layer) {
    set("layer." + Phrases.word(layer), !shows(layer));
  }

  /** Whether a plan is exported in this format too. */
  public boolean exports(Export format) {
    return node.getBoolean("export." + Phrases.keyword(format), false);
  }

  public void toggle(Export format) {
    set("export." + Phrases.keyword(format), !exports(format));
  }

  public boolean showsLegend() {
    return node.getBoolean("legend", true);
  }

  public void toggleLegend() {
    set("legend", !showsLegend());
  }

  /** What the preferences say of the maps. */
  public MapStyle mapStyle() {
    return new MapStyle(
        theme(),
        Stream.of(Layer.values()).filter(this::shows).collect(Collectors.toSet()),
        showsLegend(),
        baseMap());
  }

  public BaseMap baseMap() {
    String address = node.get("basemap.address", "");
    return new BaseMap(
        node.getBoolean("basemap.shown", false) && TileAddress.fault(address).isEmpty(),
        address,
        node.get("basemap.attribution", ""),
        Folders.tiles());
  }

  public void setBaseMap(BaseMap map) {
    node.put("basemap.address", map.address());
    node.put("basemap.attribution", map.attribution());
    set("basemap.shown", map.shown());
  }

  /** The files that were opened or saved last, the latest first. */
  public List<Path> recentFiles() {
    return node.get("recent", "").lines().map(Path::of).filter(Files::exists).toList();
  }

  public void addRecentFile(Path path) {
    Stream<Path> files = Stream.concat(Stream.of(path.toAbsolutePath()), recentFiles().stream());
    set(
        "recent",
        files
            .distinct()
            .limit(MOST_RECENT_FILES)
            .map(Path::toString)
            .collect(Collectors.joining("\n")));
  }

  public String lastFolder() {
    return node.get("folder", System.getProperty("user.dir"));
  }

  public void setLastFolder(Path folder) {
    set("folder", folder);
  }

  /** The window's layout, or empty. */
  public String layout() {
    return node.get("layout", "");
  }

  public void setLayout(String layout) {
    set("layout", layout);
  }

  private void set(String key, Object value) {
    node.put(key, value.toString());
    try {
      node.flush();
    } catch (BackingStoreException e) {
      Messages.log(e);
    }
  }
}
