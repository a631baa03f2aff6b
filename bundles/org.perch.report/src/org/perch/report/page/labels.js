// The names on the map. A name is written whole, within the frame and over no other, or not at all.

/** Stations are named where each has so many square pixels for each letter. Else they would hide the network. */
const ROOM_FOR_A_LETTER = 500;
const MOST_HUBS_NAMED = 60;
const MOST_AFLOAT_NAMED = 5;
const BADGE = 8;

class Labels {
  constructor(painter) {
    const { pen, plan, layout, view, sites: inSight } = painter;
    Object.assign(this, { painter, pen, plan });
    this.family = getComputedStyle(document.body).fontFamily;
    this.ranked = plan.brief.failures?.items.map((item) => item.site) ?? [];
    /** Names and badges, which nothing may cover. */
    this.written = view.highlight ? [around(painter.at(view.highlight.ring, 0), 13)] : [];
    /** Symbols, which only the names that must be written may cover. */
    this.symbols = inSight.map((site) => around(painter.at(layout.sites, site), 8 * painter.size));
    // The corners of the zoom buttons, the scale and the credit.
    const { width, height } = painter;
    this.written.push([0, height - 28, 150, height], [width - 140, height - 18, width, height]);
    if (!onPaper()) {
      this.written.push([0, 0, 48, 78]);
    }
  }

  /** The sites that the brief numbers, the hubs, those on water, and the busiest named stations. */
  paint() {
    const { sites: inSight, width, height, view, layout } = this.painter;
    const load = this.plan.siteListing.column.DELIVERIES_THROUGH.value;
    const others = inSight.filter((site) => !this.ranked.includes(site));
    const hubs = others.filter((site) => site < hubCount);
    const afloat = others.filter((site) => sites.afloat.includes(site));
    const named = (site) => inSight.length <= 20 || (sites.name[site] && !isGenerated(site));
    const stations = others.filter((site) => site >= hubCount && named(site) && !afloat.includes(site));
    const ranked = this.ranked.filter((site) => inSight.includes(site));
    ranked.forEach((site) => this.badge(site));
    if (hubs.length <= MOST_HUBS_NAMED) {
      hubs.forEach((site) => this.name(site, hubs.length <= 10));
    }
    afloat.slice(0, MOST_AFLOAT_NAMED).forEach((site) => this.name(site, true));
    if (view.layers.outline) {
      layout.outlines.forEach((area, row) => this.area(area, row));
    }
    const letters = stations.reduce((sum, site) => sum + siteName(site).length, 0);
    if (letters * ROOM_FOR_A_LETTER <= width * height) {
      stations.sort((a, b) => load(b) - load(a)).forEach((site) => this.name(site, false));
    }
  }

  /** An outline's name and the share that is served in it, where the outline is wide enough. */
  area({ name, middle, width: across }, row) {
    const { pen, painter } = this;
    const text = `${name} ${this.plan.outlineListing.column.SHARE_SERVED.text(row)}`.trim();
    pen.font = `italic ${onPaper() ? 9.5 : 11}px ${this.family}`;
    const { width } = pen.measureText(text);
    const [x, y] = painter.at(middle, 0);
    const boxes = [0, -12, 12, -24, 24].map((dy) => [x - width / 2, y + dy - 6, x + width / 2, y + dy + 6]);
    const box = width < 1.3 * across * painter.scale && this.take(boxes, true);
    if (box) {
      this.write(text, box[0], box[1] + 6, INK.OUTLINE);
    }
  }

  /** A free box of a size beside a site. */
  place(site, width, height, insists) {
    const [x, y] = this.painter.at(this.painter.layout.sites, site);
    const gap = 3 + 7 * (site < hubCount ? 1.2 : this.painter.size);
    const [up, down] = [-gap - height, gap];
    const boxes = [
      [gap, -height / 2],
      [-gap - width, -height / 2],
      [-width / 2, up],
      [-width / 2, down],
      ...[up + 3, down - 3].flatMap((dy) => [[gap - 3, dy], [3 - gap - width, dy]]),
    ]
      .map(([dx, dy]) => [x + dx, y + dy, x + dx + width, y + dy + height]);
    return this.take(boxes, insists);
  }

  /** The box that covers the fewest symbols, among those in the frame and over no other name. */
  take(offered, insists) {
    const boxes = offered
      .filter(([l, t, r, b]) => l > 2 && t > 2 && r < this.painter.width - 2 && b < this.painter.height - 2)
      .filter((box) => !this.written.some((other) => overlap(box, other)));
    const covered = (box) => this.symbols.filter((symbol) => overlap(box, symbol)).length;
    const [best] = boxes.sort((a, b) => covered(a) - covered(b));
    if (!best || (!insists && covered(best) > 0)) {
      return undefined;
    }
    this.written.push([best[0] - 4, best[1] - 2, best[2] + 4, best[3] + 2]);
    return best;
  }

  name(site, insists) {
    const size = (site < hubCount ? 13 : 11) - (onPaper() ? 1.5 : 0);
    const { pen } = this;
    pen.font = `${site < hubCount ? 'bold' : ''} ${size}px ${this.family}`;
    const box = this.place(site, pen.measureText(siteName(site)).width, size, insists);
    if (box) {
      this.write(siteName(site), box[0], (box[1] + box[3]) / 2);
    }
    return box !== undefined;
  }

  /** The number that the brief gives a site. A hub keeps its name beside it. */
  badge(site) {
    const { pen } = this;
    const box = this.place(site, 2 * BADGE, 2 * BADGE, true);
    if (box) {
      const [x, y] = [box[0] + BADGE, box[1] + BADGE];
      drawMarker(pen, { form: 'CIRCLE', scale: 1, size: 2 * BADGE, colour: INK.TEXT }, x, y);
      Object.assign(pen, { font: `bold 11px ${this.family}`, fillStyle: INK.PANEL });
      Object.assign(pen, { textAlign: 'center', textBaseline: 'middle' });
      pen.fillText(this.ranked.indexOf(site) + 1, x, y + 1);
    }
    if (site < hubCount) {
      this.name(site, true);
    }
  }

  write(text, x, y, colour = INK.TEXT) {
    Object.assign(this.pen, { textAlign: 'left', textBaseline: 'middle', lineWidth: 3 });
    Object.assign(this.pen, { strokeStyle: '#ffffffe6', fillStyle: colour });
    this.pen.strokeText(text, x, y);
    this.pen.fillText(text, x, y);
  }
}

const around = ([x, y], radius) => [x - radius, y - radius, x + radius, y + radius];
const overlap = (a, b) => a[2] > b[0] && a[0] < b[2] && a[3] > b[1] && a[1] < b[3];
