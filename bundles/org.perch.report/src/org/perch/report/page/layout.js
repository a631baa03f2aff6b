// Where things lie on the page. Every position is a pair in a flat list, in pixels at zoom 0.

const mercator = (x, y) => L.CRS.EPSG3857.latLngToPoint(L.latLng(y, x), 0);

/** Longitudes are taken near the first hub's, so that a network across the date line stays whole. */
const nearTheHub = (x, y) => mercator(x - 360 * Math.round((x - sites.xy[0]) / 360), y);

function projected(flat, project) {
  const result = new Float64Array(flat.length);
  for (let i = 0; i < flat.length; i += 2) {
    ({ x: result[i], y: result[i + 1] } = project(flat[i], flat[i + 1]));
  }
  return result;
}

function extent(...lists) {
  const box = { left: Infinity, right: -Infinity, top: Infinity, bottom: -Infinity };
  for (const list of lists) {
    for (let i = 0; i < list.length; i += 2) {
      if (!Number.isNaN(list[i])) {
        box.left = Math.min(box.left, list[i]);
        box.right = Math.max(box.right, list[i]);
        box.top = Math.min(box.top, list[i + 1]);
        box.bottom = Math.max(box.bottom, list[i + 1]);
      }
    }
  }
  return box;
}

const wider = (a, b) => (a.right - a.left >= b.right - b.left ? a : b);

class Layout {
  /** On a plane, how many of the file's units a pixel at zoom 0 stands for. */
  unitsPerPixel = 1;
  zones = [];
  outlines = [];
  bends = new Map();

  constructor() {
    if (data.space === 'none') {
      return;
    }
    const earth = data.space === 'geographic';
    this.project = earth ? nearTheHub : this.planeProjection();
    const projectAll = (flat) => projected(flat, this.project);
    // A zone that spans the world, around the one area where drones may fly, must not be folded.
    const projectRing = (ring) => {
      const { left, right } = extent(ring);
      return earth && right - left >= 360 ? this.projectUnwrapped(ring) : projectAll(ring);
    };
    this.sites = projectAll(sites.xy);
    this.deliveries = projectAll(deliveries.xy);
    this.zones = data.zones.map((zone) => ({ name: zone.name, rings: zone.rings.map(projectRing) }));
    this.outlines = data.outlines.map(({ name, middle, rings }) => {
      const drawn = rings.map(projectRing);
      const { left, right } = drawn.map((ring) => extent(ring)).reduce(wider, extent([0, 0]));
      return { name, middle: projectAll(middle), rings: drawn, width: right - left };
    });
    Object.entries(data.bends).forEach(([key, flat]) => this.bends.set(key, projectAll(flat)));
  }

  /** Of longitudes that run on past the date line. */
  projectUnwrapped(flat) {
    return projected(flat, mercator);
  }

  /** Of a line that is written as whole steps from each point to the next. */
  projectSteps(steps) {
    const sum = [0, 0];
    return this.projectUnwrapped(steps.map((step, i) => (sum[i % 2] += step) * data.land.step));
  }

  planeProjection() {
    const box = extent(sites.xy, deliveries.xy);
    const side = Math.max(box.right - box.left, box.bottom - box.top) || data.radius;
    this.unitsPerPixel = side / 256;
    return (x, y) => ({
      x: (x - box.left) / this.unitsPerPixel,
      y: (box.top - y) / this.unitsPerPixel,
    });
  }

  /** A radius around a site. Mercator's scale grows with the latitude. */
  reach(site, radius = data.radius) {
    if (data.space !== 'geographic') {
      return radius / this.unitsPerPixel;
    }
    const latitude = Math.min(85, Math.abs(sites.xy[2 * site + 1]));
    return (radius * 256) / (40075 * Math.cos((latitude * Math.PI) / 180));
  }

  /** With no coordinates, the routes become a tree, with a column for each hop from a hub. */
  arrange(plan) {
    if (data.space !== 'none') {
      return;
    }
    this.sites = new Float64Array(2 * sites.id.length).fill(NaN);
    this.deliveries = new Float64Array(2 * deliveries.id.length);
    const children = new Map([NONE, ...plan.open].map((site) => [site, []]));
    for (const site of plan.open) {
      const idle = site >= hubCount && plan.tree.previous[site] === NONE;
      children.get(idle ? (plan.hubs[0] ?? NONE) : plan.tree.previous[site]).push(site);
    }
    const leaves = plan.open.filter((site) => children.get(site).length === 0).length;
    const hops = (site) => Math.max(plan.tree.stops(site).length - 1, site < hubCount ? 0 : 1);
    const column = 360 / plan.open.reduce((most, site) => Math.max(most, hops(site)), 1);
    const row = Math.min(column, 256 / leaves);
    let next = 0;
    const place = (site) => {
      const below = children.get(site).map(place);
      this.sites[2 * site] = column * hops(site);
      this.sites[2 * site + 1] = below.length ? (below[0] + below.at(-1)) / 2 : row * next++;
      return this.sites[2 * site + 1];
    };
    children.get(NONE).forEach(place);
    for (const [site, own] of plan.own) {
      this.scatter(own, ...this.site(site), Math.min(30, 0.48 * row));
    }
    this.scatter(plan.unserved, 0, row * leaves + 30, 25);
  }

  /** Like a sunflower's seeds, with the middle left free. */
  scatter(list, x, y, radius) {
    list.forEach((delivery, i) => {
      const from = radius * Math.sqrt(0.2 + (0.8 * (i + 1)) / list.length);
      this.deliveries[2 * delivery] = x + from * Math.cos(2.39996 * i);
      this.deliveries[2 * delivery + 1] = y + from * Math.sin(2.39996 * i);
    });
  }

  site(site) {
    return [this.sites[2 * site], this.sites[2 * site + 1]];
  }

  delivery(delivery) {
    return [this.deliveries[2 * delivery], this.deliveries[2 * delivery + 1]];
  }

  link(one, other) {
    const bend = this.bends.get(`${Math.min(one, other)}-${Math.max(one, other)}`);
    return bend ?? [...this.site(one), ...this.site(other)];
  }

  lastLeg(site, delivery) {
    const bend = this.bends.size > 0 ? this.bends.get(`${site}>${delivery}`) : undefined;
    return bend ?? [...this.site(site), ...this.delivery(delivery)];
  }
}
