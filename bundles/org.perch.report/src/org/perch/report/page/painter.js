// Draws one frame of the map on a canvas, skipping what is out of sight.

/** With more deliveries than this in sight, they become specks and their last legs are left out. */
const CROWD = 4000;
/** Wider than the symbol of any site. */
const RIM = 20;

class Painter {
  /** The frame maps a position to the canvas: x * scale - left, y * scale - top. */
  constructor(pen, frame, layout, view) {
    Object.assign(this, { pen, layout, view, plan: view.plan }, frame);
    this.sites = this.inSight(layout.sites, this.plan.open);
    this.deliveries = this.inSight(layout.deliveries, this.plan.served);
    this.size = Math.max(
      0.3,
      Math.min(1, Math.sqrt((this.width * this.height) / 9000 / this.sites.length)),
    );
    pen.lineJoin = 'round';
    pen.lineCap = 'round';
  }

  paint() {
    const { layers, outages, highlight } = this.view;
    if (layers.reach && data.measured && data.space !== 'none' && !outages) {
      this.reach();
    }
    this.areas(layers.outline ? this.layout.outlines : [], drawLine, PEN.OUTLINE);
    this.areas(layers.zone ? this.layout.zones : [], drawArea, PEN.ZONE);
    if (layers.lastLeg && this.deliveries.length <= CROWD) {
      const legs = this.deliveries.map((d) => this.layout.lastLeg(this.plan.from[d], d));
      this.lines(legs, outages ? { ...PEN.LAST_LEG, colour: INK.BORDER } : lastLegPen(this.view));
    }
    if (layers.candidate && !outages) {
      this.candidates();
    }
    if (layers.hubCandidate && !outages) {
      this.marks(MARKER.HUB_NOT_BUILT, this.layout.sites, this.closed('HUB_NOT_BUILT'));
    }
    if (!outages) {
      this.marks(MARKER.BY_GROUND, this.layout.deliveries, data.hasRoad ? this.plan.unserved : []);
    }
    if (showsMinutes(this.view)) {
      this.dotsByMinutes();
    } else if (layers.delivery || outages) {
      const colour = outages ? INK.RISK_NONE : MARKER.DELIVERY.colour;
      this.dots(this.deliveries, { ...MARKER.DELIVERY, colour });
    }
    this.routes();
    if (!outages) {
      this.marks(MARKER.UNSERVED, this.layout.deliveries, data.hasRoad ? [] : this.plan.unserved);
      this.marks(MARKER.REQUIRED, this.layout.sites, withStatus('required'));
      this.marks(MARKER.GENERATED, this.layout.sites, this.plan.ringed);
    }
    if (highlight) {
      this.highlight(highlight);
    }
    this.stations();
    this.marks(MARKER.UNPROTECTED, this.layout.deliveries, outages ? [] : unprotected);
    this.marks(MARKER.CUT_OFF, this.layout.deliveries, highlight?.cutOff ?? []);
    if (highlight) {
      const marker = highlight.failed ? MARKER.FAILED : MARKER.SELECTED;
      drawMarker(this.pen, marker, ...this.at(highlight.ring, 0));
    }
    if (layers.label) {
      new Labels(this).paint();
    }
  }

  at(flat, index) {
    return [flat[2 * index] * this.scale - this.left, flat[2 * index + 1] * this.scale - this.top];
  }

  inSight(flat, indices) {
    return indices.filter((index) => {
      const x = flat[2 * index] * this.scale - this.left;
      const y = flat[2 * index + 1] * this.scale - this.top;
      return x > -20 && y > -20 && x < this.width + 20 && y < this.height + 20;
    });
  }

  trace(flat) {
    this.pen.moveTo(...this.at(flat, 0));
    for (let i = 1; 2 * i < flat.length; i++) {
      this.pen.lineTo(...this.at(flat, i));
    }
  }

  /** In short batches, since one path of thousands of crossing lines is slow to fill. */
  lines(courses, line) {
    for (let from = 0; from < courses.length; from += 50) {
      this.pen.beginPath();
      courses.slice(from, from + 50).forEach((course) => this.trace(course));
      drawLine(this.pen, line);
    }
  }

  /** The more there are in sight, of this list and others, the smaller they become. */
  dots(list, { colour, size, fixed }, inSight = list.length, flat = this.layout.deliveries) {
    const { pen } = this;
    const side = inSight > 10 * CROWD ? 1 : 2;
    const room = Math.sqrt((this.width * this.height) / 1500 / inSight);
    const shrink = fixed ? 1 : Math.max(0.5, Math.min(1, room));
    pen.fillStyle = colour;
    pen.globalAlpha = inSight > CROWD ? 0.6 : 1;
    // Of the specks that share a pixel, one is enough.
    const taken = new Uint8Array(inSight > CROWD ? this.width * this.height : 0);
    for (const index of list) {
      const [x, y] = this.at(flat, index);
      if (inSight > CROWD) {
        const pixel = Math.floor(y) * this.width + Math.floor(x);
        if (x >= 0 && x < this.width && taken[pixel] === 0) {
          taken[pixel] = 1;
          pen.fillRect(x - side / 2, y - side / 2, side, side);
        }
      } else {
        pen.beginPath();
        pen.arc(x, y, (size / 2) * shrink, 0, 2 * Math.PI);
        pen.fill();
      }
    }
    pen.globalAlpha = 1;
  }

  /** The slowest come last, so that they stay in sight. One under a site shows as a rim around it. */
  dotsByMinutes() {
    const { bands } = this.plan.times;
    const lists = bands.map(() => []);
    this.deliveries.forEach((delivery) => lists[this.plan.band(delivery)].push(delivery));
    lists.forEach((list, band) => {
      const { marker } = bands[band];
      const hidden = list.filter((delivery) => this.plan.lastLeg[delivery] === 0);
      this.dots(list, marker, this.deliveries.length);
      this.dots(hidden, { ...marker, size: RIM * this.size, fixed: true }, this.deliveries.length);
    });
  }

  /** A crowd of these becomes specks. */
  marks(marker, flat, indices) {
    const seen = this.inSight(flat, indices);
    if (seen.length > CROWD) {
      this.dots(seen, marker, seen.length, flat);
    } else {
      const size = seen.length > CROWD / 10 ? Math.min(0.5, this.size) : Math.max(0.7, this.size);
      seen.forEach((index) => drawMarker(this.pen, marker, ...this.at(flat, index), size));
    }
  }

  /** The sites of a role that is not built. A crowd is left out, as it would hide the plan. */
  closed(role) {
    const isFree = (site) => this.plan.role(site) === role && !(site in sites.status);
    const seen = this.inSight(this.layout.sites, range(sites.id.length).filter(isFree));
    return seen.length > CROWD ? [] : seen;
  }

  candidates() {
    this.marks(MARKER.NOT_BUILT, this.layout.sites, this.closed('NOT_BUILT'));
    this.marks(MARKER.FORBIDDEN, this.layout.sites, withStatus('forbidden'));
  }

  /** Solid discs, faded together afterwards, so that overlaps are no darker than the rest. */
  reach() {
    const { pen } = this;
    pen.fillStyle = PEN.REACH.colour;
    for (const site of [...this.plan.hubs, ...this.plan.terminals]) {
      pen.beginPath();
      pen.arc(
        ...this.at(this.layout.sites, site),
        this.layout.reach(site, this.plan.radius(site)) * this.scale,
        0,
        2 * Math.PI,
      );
      pen.fill();
    }
    pen.globalCompositeOperation = 'destination-in';
    pen.fillStyle = '#00000020';
    pen.fillRect(0, 0, this.width, this.height);
    pen.globalCompositeOperation = 'source-over';
  }

  areas(areas, draw, border) {
    for (const { rings } of areas) {
      this.pen.beginPath();
      for (const ring of rings) {
        this.trace(ring);
        this.pen.closePath();
      }
      draw(this.pen, border);
    }
  }

  /** A leg is the wider, the more routes share it. */
  routes() {
    const colour = this.view.outages ? INK.LINK : PEN.ROUTE.colour;
    const routesThrough = this.plan.siteListing.column.ROUTES_THROUGH?.value;
    forTriples(this.plan.legs, (from, to) => {
      const shared = Math.min(2, 0.5 * Math.log2(routesThrough(to)));
      const width = (PEN.ROUTE.width + shared - 0.5) * this.size;
      this.lines([this.layout.link(from, to)], { ...PEN.ROUTE, colour, width });
    });
  }

  highlight({ links, lastLegs, failed }) {
    const line = failed ? PEN.REROUTED : PEN.FLIGHT;
    const width = line.width * Math.max(0.6, this.size);
    this.lines(links, { ...line, colour: INK.PANEL, width: width + 3, dash: 0 });
    this.lines(links, { ...line, width });
    if (lastLegs.length <= CROWD) {
      this.lines(lastLegs, PEN.FLIGHT_END);
    }
  }

  /** Hubs come last and shrink least, so that they stay in sight among many stations. */
  stations() {
    for (const site of [...this.sites].reverse()) {
      const hub = site < hubCount;
      const marker = this.view.outages
        ? data.grades[data.gradeOf[site]][hub ? 'hub' : 'station']
        : MARKER[this.plan.role(site)];
      const shrink = hub ? 0.4 + 0.6 * this.size : this.size;
      drawMarker(this.pen, marker, ...this.at(this.layout.sites, site), shrink);
    }
  }
}
