// The Leaflet map. One canvas holds every layer, since 100,000 markers would stall the page.

const PICK_PIXELS = 10;

class NetworkMap {
  constructor(view, layout, onPick) {
    Object.assign(this, { view, layout });
    const earth = data.space === 'geographic';
    const distance = (a, b) => L.CRS.Simple.distance(a, b) * layout.unitsPerPixel;
    this.map = L.map('map', {
      crs: earth ? L.CRS.EPSG3857 : { ...L.CRS.Simple, distance },
      minZoom: earth ? 0 : -2,
      maxZoom: earth ? 19 : 14,
      zoomSnap: 0,
      trackResize: false,
      zoomAnimation: false,
      scrollWheelZoom: false,
      doubleClickZoom: false,
    });
    this.map.attributionControl.setPrefix(
      data.space === 'none' ? 'A diagram, not to scale' : false,
    );
    this.canvas = html('canvas', { style: 'position: absolute; pointer-events: none' });
    this.map.getPane('overlayPane').append(this.canvas);
    this.tip = L.tooltip({ direction: 'top', offset: [0, -8] });
    this.map.on('moveend', () => this.drawSoon());
    this.map.on('dragstart zoomstart', () => (this.moved = true));
    // A phone resizes as it scrolls, which must not change the zoom that the reader chose.
    window.addEventListener('resize', () =>
      this.moved ? this.map.invalidateSize({ animate: false }) : this.show(),
    );
    // A crowded frame is too slow to follow a drag, so the last one slides along instead.
    this.map.on('drag', () => this.painter.deliveries.length <= CROWD && this.drawSoon());
    this.map.on('click', (event) => onPick(this.pick(event.containerPoint)));
    this.map.on('mousemove click', (event) => this.hover(event));
    // The wheel scrolls the page until the reader turns to the map.
    this.map.on('mousedown focus', () => this.map.scrollWheelZoom.enable());
    this.map.on('mouseout', () => {
      this.map.scrollWheelZoom.disable();
      this.tip.close();
    });
    if (data.space !== 'none') {
      this.addScale(earth);
    }
    if (earth) {
      offerBaseMap(this.map);
    }
    this.land = data.land && new Land(this.map, layout);
  }

  addScale(earth) {
    const scale = L.control.scale({ imperial: false, maxWidth: 140 });
    if (!earth) {
      // Leaflet's own would call the file's unit metres.
      scale._updateMetric = (most) => {
        const length = roundStep(most);
        scale._updateScale(scale._mScale, number(length), length / most);
      };
    }
    scale.addTo(this.map);
  }

  bounds(box) {
    const corner = (x, y) => this.map.unproject([x, y], 0);
    return L.latLngBounds(corner(box.left, box.bottom), corner(box.right, box.top));
  }

  /** The box around the plan and its deliveries. */
  whole() {
    const { layout } = this;
    const box = extent(layout.deliveries, this.view.plan.open.flatMap((site) => layout.site(site)));
    // Places that lie on one spot still get a map of some size.
    const margin = data.space === 'none' ? 0 : layout.reach(0) / 4;
    return extent([box.left - margin, box.top - margin, box.right + margin, box.bottom + margin]);
  }

  isTall() {
    const { left, right, top, bottom } = this.whole();
    return bottom - top > 1.15 * (right - left);
  }

  /** Where the reader has moved the map to, if at all. */
  movedTo() {
    return this.moved ? this.map.getBounds() : undefined;
  }

  /** Fills the map, whatever its size is now, with some bounds or else the whole plan. */
  show(bounds) {
    const margin = bounds ? 0 : 22;
    this.map.invalidateSize({ animate: false });
    this.map.fitBounds(bounds ?? this.bounds(this.whole()), { padding: [margin, margin], animate: false });
    this.moved = bounds !== undefined;
    this.draw();
  }

  /** Moves to what is selected, unless it is in sight already and large enough to make out. */
  reveal(highlight) {
    const box = extent(
      highlight.ring,
      highlight.links.flatMap((c) => [...c]),
      highlight.lastLegs.flatMap((c) => [...c]),
    );
    const crowded = this.painter.deliveries.length > CROWD;
    if (crowded || !this.map.getBounds().contains(this.bounds(box))) {
      const margin = data.space === 'none' ? 30 : this.layout.reach(0);
      const { left, right, top, bottom } = box;
      this.show(this.bounds(extent([left - margin, top - margin, right + margin, bottom + margin])));
    }
  }

  drawSoon() {
    this.pending ??= requestAnimationFrame(() => this.draw());
  }

  draw() {
    cancelAnimationFrame(this.pending);
    this.pending = undefined;
    const { map } = this;
    const { x: width, y: height } = map.getSize();
    const corner = map.containerPointToLayerPoint([0, 0]);
    const { x: left, y: top } = corner.add(map.getPixelOrigin());
    const density = onPaper() ? 3 : window.devicePixelRatio;
    const blank = (canvas) => {
      L.DomUtil.setPosition(canvas, corner);
      Object.assign(canvas, { width: width * density, height: height * density });
      Object.assign(canvas.style, { width: `${width}px`, height: `${height}px` });
      const pen = canvas.getContext('2d');
      pen.scale(density, density);
      return pen;
    };
    const frame = { width, height, left, top, scale: 2 ** map.getZoom() };
    this.land?.paint(blank(this.land.canvas), frame, this.view.layers);
    this.painter = new Painter(blank(this.canvas), frame, this.layout, this.view);
    this.painter.paint();
  }

  /** What lies at a point: a hub or station right under it, else whatever is nearest, else an area. */
  pick(point) {
    const { painter, layout, view } = this;
    const nearest = (flat, indices) => {
      let found = { apart: PICK_PIXELS };
      for (const index of indices) {
        const dx = flat[2 * index] * painter.scale - painter.left - point.x;
        const dy = flat[2 * index + 1] * painter.scale - painter.top - point.y;
        if (dx * dx + dy * dy < found.apart ** 2) {
          found = { index, apart: Math.hypot(dx, dy) };
        }
      }
      return found;
    };
    const site = nearest(layout.sites, view.plan.open);
    const delivery = nearest(layout.deliveries, view.outages ? [] : allDeliveries);
    // Where a delivery shares a station's spot, a second click gets through to it.
    const again = site.index === view.selection?.site && delivery.index !== undefined;
    if (
      !again &&
      site.index !== undefined &&
      site.apart <= Math.max(delivery.apart, 6 * painter.size)
    ) {
      return { site: site.index };
    }
    return delivery.index === undefined ? this.areaAt(point) : { delivery: delivery.index };
  }

  areaAt(point) {
    const x = (point.x + this.painter.left) / this.painter.scale;
    const y = (point.y + this.painter.top) / this.painter.scale;
    const holds = (ring) => {
      let inside = false;
      for (let i = 0, j = ring.length - 2; i < ring.length; j = i, i += 2) {
        const along = (y - ring[i + 1]) / (ring[j + 1] - ring[i + 1]);
        const spans = ring[i + 1] > y !== ring[j + 1] > y;
        inside = inside !== (spans && x < ring[i] + along * (ring[j] - ring[i]));
      }
      return inside;
    };
    const { layers } = this.view;
    const areas = [layers.zone ? this.layout.zones : [], layers.outline ? this.layout.outlines : []];
    const area = areas.flat().find(({ rings }) => rings.filter(holds).length % 2 === 1);
    return area ? { area: area.name } : null;
  }

  hover(event) {
    const found = this.pick(event.containerPoint);
    byId('map').classList.toggle('pointing', found !== null && !('area' in found));
    if (found === null) {
      this.tip.close();
      return;
    }
    const name =
      found.area ?? ('site' in found ? siteName(found.site) : deliveryName(found.delivery));
    this.tip
      .setLatLng(event.latlng)
      .setContent(html('span', {}, name))
      .openOn(this.map);
  }
}
