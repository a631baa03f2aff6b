package org.perch.workbench.map;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.perch.presentation.Notation;
import org.perch.scenario.findings.Finding;
import org.perch.text.Phrases;
import org.perch.workbench.map.render.Layer;
import org.perch.workbench.map.scene.PlaceSelection;

/** Turns the map's mouse and key events into gestures. */
final class MapInput {
  private static final int PAN_STEP = 40;
  private static final int FINE_STEP = 4;
  private static final double ZOOM_STEP = 1.35;

  private final MapCanvas map;
  private final Gestures gestures;
  private final Reshaping reshaping;

  MapInput(MapCanvas map, Gestures gestures, Reshaping reshaping) {
    this.reshaping = reshaping;
    this.map = map;
    this.gestures = gestures;
  }

  void attach(Canvas canvas) {
    canvas.addListener(SWT.MouseDown, this::pressed);
    canvas.addListener(SWT.MouseMove, this::moved);
    canvas.addListener(SWT.MouseUp, event -> gestures.release(event.x, event.y));
    canvas.addListener(
        SWT.MouseHover,
        event -> map.explain(gestures.isPressed() ? "" : tip(event.x, event.y), event.x, event.y));
    canvas.addListener(SWT.MouseExit, event -> map.explain("", event.x, event.y));
    canvas.addListener(SWT.MouseExit, event -> map.listener.pointAt(""));
    canvas.addListener(
        SWT.MouseVerticalWheel,
        event ->
            map.zoom(
                Math.pow(ZOOM_STEP, Math.max(-1, Math.min(1, event.count / 3.0))),
                event.x,
                event.y));
    canvas.addListener(SWT.FocusOut, event -> gestures.showCrosshair(false));
    canvas.addListener(SWT.KeyDown, this::key);
    canvas.addListener(
        SWT.KeyUp,
        event -> {
          if (event.keyCode == SWT.SHIFT) {
            map.listener.endMove();
          }
        });
    canvas.addListener(SWT.Traverse, event -> event.doit = event.keyCode == SWT.TAB);
  }

  private void pressed(Event event) {
    map.control().setFocus();
    map.explain("", event.x, event.y);
    gestures.showCrosshair(false);
    Optional<Layer> layer = map.legend().layerAt(event.x, event.y);
    if (event.button == 1 && layer.isPresent()) {
      map.listener.toggle(layer.get());
    } else if (event.button == 1 && !(event.count == 2 && gestures.doubleClick(event.x, event.y))) {
      gestures.press(
          event.x, event.y, (event.stateMask & SWT.SHIFT) != 0, (event.stateMask & SWT.MOD1) != 0);
    } else if (event.button == 2) {
      gestures.grab(event.x, event.y);
    } else if (event.button == 3) {
      // The menu that follows is about what is under the pointer.

      List<Finding.Subject> here = map.placesAt(event.x, event.y);
      if (!here.isEmpty()
          && here.stream()
              .noneMatch(
                  subject -> map.content().selection().contains(subject.role(), subject.index()))) {
        map.listener.select(PlaceSelection.of(here.get(0).role(), here.get(0).index()));
      } else if (here.isEmpty()) {
        map.zoneAt(event.x, event.y).stream()
            .filter(zone -> map.content().selection().zones().noneMatch(known -> known == zone))
            .forEach(zone -> map.listener.select(PlaceSelection.ofZones(IntStream.of(zone))));
      }
    }
  }

  private void moved(Event event) {
    map.explain("", event.x, event.y);
    if (map.tool().equals(Tool.SELECT) && !gestures.isPressed()) {
      map.control()
          .setCursor(
              reshaping
                  .at(event.x, event.y)
                  .map(
                      grip ->
                          event.display.getSystemCursor(
                              grip.added() ? SWT.CURSOR_CROSS : SWT.CURSOR_SIZEALL))
                  .orElse(null));
    }
    gestures.move(event.x, event.y);
    map.listener.pointAt(
        Notation.position(map.positionAt(event.x, event.y), map.projection().space()));
  }

  private String tip(int x, int y) {
    if (map.legend().layerAt(x, y).isPresent()) {
      return map.legend()
          .layerAt(x, y)
          .map(layer -> "Click to show or hide the " + Phrases.word(layer))
          .orElseThrow();
    }
    List<String> told = map.placesAt(x, y).stream().map(map.listener::describe).toList();
    // The places under the first get only their heading, to keep the card small.
    Stream<String> places =
        Stream.concat(
            told.stream().limit(1), told.stream().skip(1).flatMap(text -> text.lines().limit(1)));
    Stream<String> zones =
        map.zoneAt(x, y).stream()
            .mapToObj(map.content().scenario().airspace().zones()::get)
            .map(zone -> (zone.off() ? "Zone, switched off: " : "No-fly zone: ") + zone.name());
    return Stream.concat(places, zones).collect(Collectors.joining("\n"));
  }

  private void key(Event event) {
    int right = event.keyCode == SWT.ARROW_RIGHT ? 1 : event.keyCode == SWT.ARROW_LEFT ? -1 : 0;
    int down = event.keyCode == SWT.ARROW_DOWN ? 1 : event.keyCode == SWT.ARROW_UP ? -1 : 0;
    boolean control = (event.stateMask & SWT.MOD1) != 0;
    if (right != 0 || down != 0) {
      int step = control ? FINE_STEP : PAN_STEP;
      if ((event.stateMask & SWT.SHIFT) != 0) {
        gestures.nudge(right * step / FINE_STEP, down * step / FINE_STEP);
      } else {
        gestures.showCrosshair(true);
        map.setView(map.view().panned(-right * step, -down * step));
      }
    } else if (event.keyCode == ' ') {
      gestures.showCrosshair(true);
      gestures.click(map.view().width() / 2, map.view().height() / 2, control);
    } else {
      switch (event.character) {
        case '+', '=' -> map.zoom(ZOOM_STEP);
        case '-' -> map.zoom(1 / ZOOM_STEP);
        case SWT.CR -> gestures.finishZone();
        case SWT.BS -> gestures.dropCorner();
        case SWT.ESC -> gestures.escape();
        default -> {}
      }
    }
  }
}
