// The plans as the page uses them, and the rerouting of one failure. ReportData.java writes the data.

const { sites, deliveries, hubCount } = data;
const NONE = -1;
/** A way must be quicker by more than rounding, or the search for it might never end. */
const SURELY = 1 - 1e-12;
const range = (length) => Array.from({ length }, (_, index) => index);
for (const places of [sites, deliveries]) {
  places.id ??= range(places.size).map((row) => places.prefix + (row + 1));
  places.xy = unpack(places.xy);
}
data.plans.forEach((plan) => (plan.lastLegs = unpack(plan.lastLegs)));
data.spareCovers &&= unpack(data.spareCovers);
const allDeliveries = range(deliveries.id.length);
const unprotected = Object.keys(data.unprotected).map(Number);
const siteName = (site) => sites.name[site] || sites.id[site] || '';
const deliveryName = (delivery) => deliveries.name[delivery] || deliveries.id[delivery];
const generated = new Set(sites.generated);
const isGenerated = (site) => generated.has(site);
const way = (stops) => stops.map(siteName).join(' → ');
const withStatus = (status) =>
  Object.keys(sites.status).filter((site) => sites.status[site] === status);

function forTriples(flat, visit) {
  for (let i = 0; i < flat.length; i += 3) {
    visit(flat[i], flat[i + 1], flat[i + 2]);
  }
}

/** The way from the hubs to each site: the stop before it, and its distance. */
class Tree {
  previous = new Int32Array(sites.id.length).fill(NONE);
  length = new Float64Array(sites.id.length).fill(Infinity).fill(0, 0, hubCount);
  /** What the stops on the way count for, as a distance. */
  waiting = new Float64Array(sites.id.length);

  attach(site, before, length) {
    this.previous[site] = before;
    this.length[site] = this.length[before] + length;
    this.waiting[site] = this.waiting[before] + data.stopLength;
  }

  /** The distance with the stops, by which the quickest way is chosen. */
  effective(site) {
    return this.length[site] + this.waiting[site];
  }

  stops(site) {
    const stops = [];
    for (let stop = site; stop !== NONE; stop = this.previous[stop]) {
      stops.push(stop);
    }
    return stops.reverse();
  }
}

class Plan {
  tree = new Tree();
  from = new Int32Array(allDeliveries.length).fill(NONE);
  lastLeg = new Float64Array(allDeliveries.length);

  constructor(index) {
    Object.assign(this, data.plans[index], { index });
    forTriples(this.legs, (from, to, length) => this.tree.attach(to, from, length));
    for (const plan of data.plans.slice(0, index + 1)) {
      forTriples(plan.lastLegs, (site, delivery, length) => {
        this.from[delivery] = site;
        this.lastLeg[delivery] = length;
      });
    }
    this.open = Object.keys(this.roles).map(Number);
    this.hubs = this.open.filter((site) => site < hubCount);
    this.stations = this.open.filter((site) => site >= hubCount);
    // Where all are generated, the brief says so, and a ring around each would only hide the map.
    this.ringed = this.stations.every(isGenerated) ? [] : this.stations.filter(isGenerated);
    this.terminals = this.withRole('TERMINAL');
    this.served = allDeliveries.filter((delivery) => this.from[delivery] !== NONE);
    this.unserved = allDeliveries.filter((delivery) => this.from[delivery] === NONE);
    this.own = new Map(this.open.map((site) => [site, []]));
    this.served.forEach((delivery) => this.own.get(this.from[delivery]).push(delivery));
    this.siteListing = new Listing(this.siteListing, this);
    this.routeListing = new Listing(this.routeListing, this);
    this.deliveryListing = new Listing(this.deliveryListing, this);
    this.outlineListing &&= new Listing(this.outlineListing, this);
    this.outageListing = data.outages && new Listing(data.outages, this);
  }

  role(site) {
    return this.roles[site] ?? (site < hubCount ? 'HUB_NOT_BUILT' : 'NOT_BUILT');
  }

  withRole(role) {
    return this.open.filter((site) => this.roles[site] === role);
  }

  flight(delivery) {
    const site = this.from[delivery];
    return site === NONE ? Infinity : this.tree.length[site] + this.lastLeg[delivery];
  }

  minutes(delivery) {
    return (60 * (this.flight(delivery) + this.tree.waiting[this.from[delivery]])) / data.speed;
  }

  /** The index of a served delivery's band of minutes. The slack is that of single precision. */
  band(delivery) {
    const { bands } = this.times;
    const band = Math.ceil((this.minutes(delivery) * (1 - 1e-6)) / bands[0].edge) - 1;
    return Math.max(0, Math.min(bands.length - 1, band));
  }

  /** How far a drone gets from a last stop: the radius, unless the time runs out first. */
  radius(site) {
    const left = (data.limit ?? Infinity) - this.tree.effective(site);
    return left < data.radius ? Math.max(0, left) : data.radius;
  }

  whyNotFlown(delivery) {
    const outOfReach = data.reasonTexts[data.reasons[delivery]?.[0]];
    const reason = outOfReach ?? this.otherReasons[delivery] ?? this.usualReason;
    return this.from[delivery] === NONE ? reason : '';
  }

  /** The hubs and stations whose route touches a site, itself included. */
  behind(site) {
    return this.open.filter((other) => this.tree.stops(other).includes(site));
  }

  /** Who is cut off when a site fails, and the new flights of the others that used it. */
  failure(failed) {
    const tree = this.treeWithout(failed);
    const flights = new Map();
    for (const site of this.behind(failed)) {
      for (const delivery of this.own.get(site)) {
        flights.set(delivery, {
          delivery,
          site,
          flight: tree.length[site] + this.lastLeg[delivery],
        });
      }
    }
    forTriples(data.spareCovers, (site, delivery, length) => {
      const flight = tree.length[site] + length;
      const best = flights.get(delivery);
      if (best && flight + tree.waiting[site] < best.flight + tree.waiting[best.site]) {
        flights.set(delivery, { delivery, site, flight });
      }
    });
    const all = [...flights.values()];
    all.forEach((one) => (one.extra = Math.max(0, one.flight - this.flight(one.delivery))));
    return {
      tree,
      cutOff: all.filter((one) => one.flight === Infinity).map((one) => one.delivery),
      rerouted: all.filter((one) => one.flight < Infinity).sort((a, b) => b.extra - a.extra),
    };
  }

  /** Bellman and Ford's passes, which are quick enough for one click. */
  treeWithout(failed) {
    const tree = new Tree();
    tree.length[failed] = Infinity;
    let changed = true;
    const offer = (from, to, length) => {
      const quicker = tree.effective(from) + (length + data.stopLength) < tree.effective(to) * SURELY;
      if (to >= hubCount && to !== failed && quicker) {
        tree.attach(to, from, length);
        changed = true;
      }
    };
    while (changed) {
      changed = false;
      forTriples(data.links, (one, other, length) => {
        offer(one, other, length);
        offer(other, one, length);
      });
    }
    return tree;
  }
}
