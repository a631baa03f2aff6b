package org.perch.workbench.map;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;
import org.perch.geometry.Point;
import org.perch.scenario.Role;
import org.perch.scenario.findings.Finding;
import org.perch.workbench.map.render.Layer;
import org.perch.workbench.map.render.MapProjection;
import org.perch.workbench.map.render.Spots;
import org.perch.workbench.map.render.Viewport;
import org.perch.workbench.map.scene.MapContent;
import org.perch.workbench.map.scene.PlaceSelection;
import org.perch.workbench.map.scene.Scene;
import org.perch.workbench.map.scene.SceneBuilder;

/** A scenario's map: which part is in view, what lies under the pointer, and when to paint anew. */
public final class MapCanvas {
  private static final int PICK_REACH = 9;
  private static final double LEGEND_SHARE = 0.18;
  private static final double CLOSEST_ON_EARTH = 1 << 28;
  private static final double CLOSEST_ON_PLANE = 1e9;

  final MapListener listener;
  private final SceneBuilder builder;
  private final Canvas canvas;
  private final MapPainter painter;
  private final Gestures gestures;
  private final Reshaping reshaping = new Reshaping(this);
  private Card card = new Card("", 0, 0);
  private @Nullable Scene scene;
  private Viewport view = new Viewport(0, 0, 1, 1, 1);
  private MapProjection projection;
  private boolean located;
  private MapStyle style;
  private Tool tool = Tool.SELECT;

  /** Until the user moves the view, it keeps fitting the window. */
  private boolean fitted = true;

  /** What is told of the spot where the pointer rests. */
  private record Card(String text, int x, int y) {}

  /** Makes it, fitted to its content. */
  public MapCanvas(Composite parent, MapContent content, MapStyle style, MapListener listener) {
    this.style = style;
    this.listener = listener;
    Display display = parent.getDisplay();
    builder = new SceneBuilder(content, () -> rebuildLater(display));
    projection = MapProjection.of(content.scenario());
    located = builder.bounds(PlaceSelection.NONE).isPresent();
    canvas = new Canvas(parent, SWT.NO_BACKGROUND | SWT.DOUBLE_BUFFERED);
    canvas.setData("name", "Map");
    canvas
        .getAccessible()
        .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = "Map"));
    canvas.setFont(
        JFaceResources.managerFor(canvas)
            .create(FontDescriptor.createFrom(canvas.getFont()).increaseHeight(-1)));

    painter = new MapPainter(this::style, () -> display.asyncExec(this::redraw));
    gestures = new Gestures(this, reshaping);
    new MapInput(this, gestures, reshaping).attach(canvas);
    canvas.addListener(SWT.Paint, event -> paint(event.gc));
    canvas.addListener(SWT.Resize, event -> resized());
    canvas.addListener(SWT.Dispose, event -> painter.dispose());
    canvas.addListener(SWT.Dispose, event -> builder.close());
  }

  private void rebuildLater(Display display) {
    if (!display.isDisposed()) {
      display.asyncExec(
          () -> {
            scene = null;
            redraw();
          });
    }
  }

  /** Removes the corner of a zone that was touched last, and tells whether there is one. */
  public boolean removeCorner() {
    Optional<Reshaping.Grip> corner = reshaping.picked();
    corner.ifPresent(reshaping::remove);
    return corner.isPresent();
  }

  /**
   * Shows a text away from a screen point, until the next. An empty one leaves only a zone's hint.
   */
  void explain(String text, int x, int y) {
    if (!text.isEmpty() || !card.text().isEmpty() || !reshaping.hint().isEmpty()) {
      canvas.redraw();
    }
    card = new Card(text, x, y);
    canvas.setData("card", text);
  }

  public Canvas control() {
    return canvas;
  }

  /** Shows other content. Content that is the same as before costs nothing. */
  public void show(MapContent content) {
    MapContent before = content();
    builder.setContent(content);
    if (!content.scenario().equals(before.scenario())) {
      MapProjection now = MapProjection.of(content.scenario());
      boolean elsewhere = !now.equals(projection);
      projection = now;
      located = builder.bounds(PlaceSelection.NONE).isPresent();
      if (elsewhere || fitted) {
        fit();
      }
    }
    if (!content.equals(before)) {
      scene = null;
      canvas.redraw();
    }
  }

  public MapStyle style() {
    return style;
  }

  /** Changes the look. */
  public void setStyle(MapStyle value) {
    style = value;
    scene = null;
    canvas.redraw();
  }

  /** Says what a click does from now on. */
  public void setTool(Tool value) {
    tool = value;
    gestures.toolChanged();
    canvas.redraw();
  }

  Tool tool() {
    return tool;
  }

  MapContent content() {
    return builder.content();
  }

  /** A table's places in the map's plane. */
  public Spots spots(Role role) {
    return builder.spots(role);
  }

  /** Shows everything. */
  public void fit() {
    Rectangle2D world =
        projection.isGeographic()
            ? new Rectangle2D.Double(0, 0.2, 1, 0.5)
            : new Rectangle2D.Double(0, -100, 100, 100);
    Rectangle2D box = builder.bounds(PlaceSelection.NONE).map(all -> roomy(all, 2)).orElse(world);
    int spared = style.legend() ? (int) Math.min(150, view.width() * LEGEND_SHARE) : 0;
    setView(
        Viewport.fitting(box, view.width() - spared, view.height())
            .resized(view.width(), view.height())
            .panned(-spared / 2.0, 0));
    fitted = true;
  }

  /** Goes to the selection, close enough to see what is within a flight of it. */
  public void reveal() {
    builder
        .bounds(content().selection())
        .ifPresent(
            box -> {
              Viewport close = Viewport.fitting(roomy(box, 4), view.width(), view.height());
              boolean closeAlready =
                  box.getWidth() + box.getHeight() == 0 && view.scale() > close.scale();
              setView(closeAlready ? view.centred(box.getX(), box.getY()) : close);
            });
  }

  /** Zooms on the middle. */
  public void zoom(double factor) {
    zoom(factor, view.width() / 2, view.height() / 2);
  }

  void zoom(double factor, int x, int y) {
    double scale = view.scale() * factor;
    double limited =
        projection.isGeographic()
            ? Math.max(200, Math.min(CLOSEST_ON_EARTH, scale))
            : Math.max(1 / CLOSEST_ON_PLANE, Math.min(CLOSEST_ON_PLANE, scale));
    setView(view.zoomed(limited / view.scale(), x, y));
  }

  /** What is in view as a PNG file's bytes, at twice the size. */
  public byte[] picture() {
    return painter.picture(canvas, scene(), view, 2);
  }

  public Viewport view() {
    return view;
  }

  /** Shows another part of the plane, which then no longer follows the size of the window. */
  public void setView(Viewport value) {
    view =
        projection.isGeographic()
            ? value.centred(value.centreX(), Math.max(0, Math.min(1, value.centreY())))
            : value;
    fitted = false;
    canvas.redraw();
  }

  /** Keeps the view where it is, because the user is about to edit in it. */
  void hold() {
    fitted = false;
  }

  MapProjection projection() {
    return projection;
  }

  Legend legend() {
    return painter.legend();
  }

  /** The position under a screen point, with no more digits than the view can tell apart. */
  Point positionAt(int x, int y) {
    return rounded(projection.point(view.planeX(x), view.planeY(y)));
  }

  /** A position, moved by so many screen points. */
  Point shifted(Point point, int right, int down) {
    return rounded(
        projection.point(
            projection.x(point) + right / view.scale(), projection.y(point) + down / view.scale()));
  }

  private Point rounded(Point point) {
    double unitsPerPoint = (projection.isGeographic() ? 360 : 1) / view.scale();
    double factor = Math.pow(10, Math.max(0, Math.ceil(1 - Math.log10(unitsPerPoint))));
    return new Point(
        Math.round(point.x() * factor) / factor, Math.round(point.y() * factor) / factor);
  }

  /** The nearest place of each table under a screen point, in the order in which a click picks. */
  List<Finding.Subject> placesAt(int x, int y) {
    List<Finding.Subject> found = new ArrayList<>();
    for (Role role : Role.values()) {
      if (style.shows(Layer.of(role)) || role.hasStatus()) {
        builder
            .spots(role)
            .nearest(view.planeX(x), view.planeY(y), PICK_REACH / view.scale())
            .ifPresent(index -> found.add(new Finding.Subject(role, index)));
      }
    }
    found.removeIf(subject -> !style.shows(Layer.of(subject.role())) && !isBuilt(subject));
    found.sort(
        Comparator.<Finding.Subject>comparingInt(
                subject -> subject.role() == Role.HUB ? 0 : isBuilt(subject) ? 1 : 2)
            .thenComparingDouble(subject -> distance(subject, x, y))
            .thenComparing(subject -> subject.role() == Role.CANDIDATE));
    return found;
  }

  OptionalInt zoneAt(int x, int y) {
    return style.shows(Layer.ZONES)
        ? builder.areas().at(view.planeX(x), view.planeY(y))
        : OptionalInt.empty();
  }

  void redraw() {
    if (!canvas.isDisposed()) {
      canvas.redraw();
    }
  }

  Scene scene() {
    if (scene == null) {
      scene = builder.build(style::shows);
    }
    return scene;
  }

  private void paint(GC gc) {

    painter.paint(gc, scene(), view);
    gestures.paint(gc);
    reshaping.paint(gc);
    Captions captions = new Captions(gc, view, style.theme());
    captions.card(card.text().isEmpty() ? reshaping.hint() : card.text(), card.x(), card.y());
    gc.setFont(canvas.getParent().getFont());
    captions.banner(tool.hint(), view.height() - 56);
    if (tool.equals(Tool.SELECT) && !located) {
      captions.banner(
          Stream.of(Role.values()).allMatch(role -> spots(role).size() == 0)
              ? "Import tables, or add places with the tools above."
              : "The places have no coordinates, so there is no map.",
          view.height() / 2);
    }
  }

  private boolean isBuilt(Finding.Subject subject) {
    return subject.role().hasStatus()
        && Optional.ofNullable(content().shown())
            .filter(
                shown ->
                    shown.numberOf(content().scenario(), subject).stream()
                        .anyMatch(shown::isInService))
            .isPresent();
  }

  private double distance(Finding.Subject subject, int x, int y) {
    Spots spots = builder.spots(subject.role());
    return Math.hypot(
        view.screenX(spots.x(subject.index())) - x, view.screenY(spots.y(subject.index())) - y);
  }

  /** A box that is at least so many radii wide. */
  private Rectangle2D roomy(Rectangle2D box, int radii) {
    double radius = content().scenario().settings().radius();
    double size = Math.max(box.getWidth(), box.getHeight());
    double least =
        radius > 0 || size == 0
            ? (radius > 0 ? radii * radius : 20) / projection.groundPerUnit(box.getCenterY())
            : size / 100;
    double width = Math.max(box.getWidth(), least);
    double height = Math.max(box.getHeight(), least);
    return new Rectangle2D.Double(
        box.getCenterX() - width / 2, box.getCenterY() - height / 2, width, height);
  }

  private void resized() {
    Rectangle area = canvas.getClientArea();
    view = view.resized(Math.max(1, area.width), Math.max(1, area.height));
    if (fitted) {
      fit();
    }
  }
}
