// Draws one frame of the map on a canvas, skipping what is out of sight.

/** With more deliveries than this in sight, they become specks and their last legs are left out. */
const CROWD = 4000;

class Painter {
  /** The frame maps a position to the canvas: x * scale - left, y * scale - top. */
  constructor(pen, frame, layout, view) {
    Object.assign(this, { pen, layout, view, plan: view.plan }, frame);
    this.sites = this.inSight(layout.sites, this.plan.open);
    this.deliveries = this.inSight(layout.deliveries, this.plan.served);
    this.size = Math.max(
      0.3,
      Math.min(1, Math.sqrt((this.width * this.height) / 4000 / this.sites.length)),
    );
    pen.lineJoin = 'round';
    pen.lineCap = 'round';
  }

  paint() {
    const { layers, outages, highlight } = this.view;
    if (layers.reach && data.measured && data.space !== 'none' && !outages) {
      this.reach();
    }
    if (layers.zone) {
      this.zones();
    }
    if (layers.lastLeg && this.deliveries.length <= CROWD) {
      const legs = this.deliveries.map((d) => this.layout.lastLeg(this.plan.from[d], d));
      this.lines(legs, outages ? '#d3dbe2' : '#a9b8c4bb', 0.8);
    }
    if (layers.candidate && !outages) {
      const closed = range(sites.id.length).filter((site) => this.plan.role(site) === 'candidate');
      this.marks('candidate', this.layout.sites, closed);
    }
    if (layers.delivery || outages) {
      this.dots(this.deliveries, outages ? COLOUR.faint : COLOUR.delivery);
    }
    this.routes();
    this.marks('unserved', this.layout.deliveries, outages ? [] : this.plan.unserved);
    if (highlight) {
      this.highlight(highlight);
    }
    this.stations();
    this.marks('unprotected', this.layout.deliveries, outages ? [] : Object.keys(data.unprotected));
    this.marks('cutOff', this.layout.deliveries, highlight?.cutOff ?? []);
    if (highlight?.ring) {
      disc(
        this.pen,
        ...this.at(highlight.ring, 0),
        12,
        null,
        highlight.failed ? COLOUR.ink : COLOUR.picked,
        2.5,
      );
    }
    if (highlight?.failed) {
      cross(this.pen, ...this.at(highlight.ring, 0), 8, COLOUR.ink, 2.5);
    }
    if (layers.label) {
      this.labels();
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
  lines(courses, colour, width) {
    for (let from = 0; from < courses.length; from += 50) {
      this.pen.beginPath();
      courses.slice(from, from + 50).forEach((course) => this.trace(course));
      finish(this.pen, null, colour, width);
    }
  }

  dots(list, colour) {
    const { pen } = this;
    const side = list.length > 10 * CROWD ? 1 : 2;
    pen.fillStyle = colour;
    pen.globalAlpha = list.length > CROWD ? 0.6 : 1;
    for (const delivery of list) {
      const [x, y] = this.at(this.layout.deliveries, delivery);
      if (list.length > CROWD) {
        pen.fillRect(x - side / 2, y - side / 2, side, side);
      } else {
        pen.beginPath();
        pen.arc(x, y, list.length > CROWD / 4 ? 1.5 : 2.1, 0, 2 * Math.PI);
        pen.fill();
      }
    }
    pen.globalAlpha = 1;
  }

  marks(kind, flat, indices) {
    const seen = this.inSight(flat, indices);
    if (seen.length > CROWD && kind !== 'candidate') {
      this.dots(seen, kind === 'unprotected' ? '#d9920b' : COLOUR.bad);
    } else if (seen.length <= CROWD) {
      const size = seen.length > CROWD / 10 ? Math.min(0.5, this.size) : Math.max(0.7, this.size);
      seen.forEach((index) => SYMBOL[kind](this.pen, ...this.at(flat, index), size));
    }
  }

  /** Solid discs, faded together afterwards, so that overlaps are no darker than the rest. */
  reach() {
    const { pen } = this;
    pen.fillStyle = COLOUR.route;
    for (const site of [...range(hubCount), ...this.plan.terminals]) {
      pen.beginPath();
      pen.arc(
        ...this.at(this.layout.sites, site),
        this.layout.reach(site) * this.scale,
        0,
        2 * Math.PI,
      );
      pen.fill();
    }
    pen.globalCompositeOperation = 'destination-in';
    pen.fillStyle = '#0000001a';
    pen.fillRect(0, 0, this.width, this.height);
    pen.globalCompositeOperation = 'source-over';
  }

  zones() {
    for (const zone of this.layout.zones) {
      this.pen.beginPath();
      for (const ring of zone.rings) {
        this.trace(ring);
        this.pen.closePath();
      }
      this.pen.fillStyle = '#c22f3e26';
      this.pen.fill('evenodd');
      finish(this.pen, null, '#c22f3e99', 1);
    }
  }

  /** A leg is the wider, the more routes share it. */
  routes() {
    const colour = this.view.outages ? '#93a3b1' : COLOUR.route;
    forTriples(this.plan.legs, (from, to) => {
      const shared = Math.min(3, 0.7 * Math.log2(this.plan.through.get(to).routes));
      this.lines([this.layout.link(from, to)], colour, (1.9 + shared) * this.size);
    });
  }

  highlight({ links, lastLegs, failed }) {
    const colour = failed ? COLOUR.detour : COLOUR.picked;
    this.lines(links, '#fff', 6 * this.size + 1);
    this.lines(links, colour, 3 * this.size + 0.5);
    if (lastLegs.length <= CROWD) {
      this.lines(lastLegs, colour, lastLegs.length === 1 ? 2.5 : 1.2);
    }
  }

  stations() {
    for (const site of [...this.sites].reverse()) {
      const tint = this.view.outages ? severity(outageOf.get(site), this.plan).colour : undefined;
      SYMBOL[this.plan.role(site)](this.pen, ...this.at(this.layout.sites, site), this.size, tint);
    }
  }

  /** Hubs first and then the busiest stations, each on the first side where it covers nothing. */
  labels() {
    const { pen, plan } = this;
    const busy = (site) => (site < hubCount ? Number.MAX_VALUE : plan.through.get(site).deliveries);
    const named = this.sites.filter((site) => site < hubCount || this.sites.length <= 150);
    const taken = named.map((site) => {
      const [x, y] = this.at(this.layout.sites, site);
      return [x - 6, y - 6, x + 6, y + 6];
    });
    if (this.view.highlight) {
      const [x, y] = this.at(this.view.highlight.ring, 0);
      taken.push([x - 13, y - 13, x + 13, y + 13]);
    }
    const isFree = ([l, t, r, b]) =>
      l > 0 && r < this.width && taken.every((o) => r < o[0] || l > o[2] || b < o[1] || t > o[3]);
    const written = [];
    pen.textBaseline = 'middle';
    for (const site of named.sort((a, b) => busy(b) - busy(a))) {
      const hub = site < hubCount;
      const name = siteName(site).length > 26 ? `${siteName(site).slice(0, 25)}…` : siteName(site);
      pen.font = `${hub ? 'bold 13px' : '11px'} ${getComputedStyle(document.body).fontFamily}`;
      const width = pen.measureText(name).width;
      const [x, y] = this.at(this.layout.sites, site);
      const gap = hub ? 12 : 9;
      const boxes = [
        [gap, 0],
        [-gap - width, 0],
        [-width / 2, -gap - 5],
        [-width / 2, gap + 6],
      ].map(([dx, dy]) => [x + dx, y + dy - 6, x + dx + width, y + dy + 6]);
      const box = boxes.find(isFree) ?? (hub && hubCount <= 10 ? boxes[0] : undefined);
      const apart = written.every(([ox, oy]) => Math.hypot(x - ox, y - oy) > 0.6 * width + 14);
      if (box && (hub || apart)) {
        taken.push(box);
        written.push([x, y]);
        pen.lineWidth = 3;
        pen.strokeStyle = '#ffffffd9';
        pen.strokeText(name, box[0], box[1] + 6);
        pen.fillStyle = hub ? COLOUR.ink : '#33475e';
        pen.fillText(name, box[0], box[1] + 6);
      }
    }
  }
}
