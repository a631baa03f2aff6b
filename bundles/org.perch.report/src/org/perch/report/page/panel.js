// What is selected: its facts for the panel beside the map, and its highlight for the map.

const MOST_LISTED = 50;
const ROLE_TEXT = {
  hub: 'Hub',
  terminal: 'Terminal',
  relay: 'Relay',
  backup: 'Backup',
  idle: 'On no route',
};

class Panel {
  constructor(view, layout, select) {
    Object.assign(this, { view, layout, select });
  }

  /** Fills the panel, and gives the highlight. */
  show(selection) {
    const { outages } = this.view;
    byId('panel').className = selection ? '' : 'idle';
    byId('panel').scrollTop = 0;
    if (!selection) {
      return outages ? this.worstOutages() : this.overview();
    }
    if ('delivery' in selection) {
      return this.delivery(selection.delivery);
    }
    return outages ? this.outage(selection.site) : this.site(selection.site);
  }

  heading(kind, name, id) {
    return [
      html('p', { class: 'eyebrow' }, id && id !== name ? `${kind} · ${id}` : kind),
      html('h3', {}, name),
    ];
  }

  list(title, items, row) {
    const more = items.length - MOST_LISTED;
    const rows = items.slice(0, MOST_LISTED).map(row);
    return items.length === 0
      ? []
      : [
          html('p', { class: 'eyebrow' }, title),
          html(
            'ul',
            { class: 'list' },
            rows.map(([name, note]) => html('li', {}, name, html('span', {}, note))),
          ),
          more > 0 && html('p', { class: 'hint' }, `And ${number(more)} more.`),
        ];
  }

  siteLink(site) {
    return link(siteName(site), () => this.select({ site }));
  }

  /** Each leg once, from these sites back to their hubs. */
  linksTo(tree, ends) {
    const stops = new Set(ends.flatMap((end) => tree.stops(end).slice(1)));
    return [...stops].map((stop) => this.layout.link(tree.previous[stop], stop));
  }

  overview() {
    const { plan } = this.view;
    const load = (site) => plan.through.get(site).deliveries;
    const row = (site) => [this.siteLink(site), deliveriesText(load(site))];
    const busiest = [...plan.stations].sort((a, b) => load(b) - load(a)).slice(0, 5);
    fill(
      'panel',
      html(
        'p',
        { class: 'hint' },
        'Click a delivery to see its flight, or a station to see what depends on it.',
      ),
      this.list('Hubs', range(hubCount), row),
      this.list('Busiest stations', busiest, row),
    );
    return null;
  }

  worstOutages() {
    const row = (outage) => [this.siteLink(outage.site), lossText(outage, this.view.plan)];
    const harmful = data.outages.filter((outage) => outage.lost > 0);
    fill(
      'panel',
      html(
        'p',
        { class: 'hint' },
        'Colours show the share of the served demand that one failure cuts off. Click a station or hub to see who, and how the rest reroute.',
      ),
      this.list('Worst first', harmful, row),
    );
    return null;
  }

  delivery(delivery) {
    const { plan } = this.view;
    const site = plan.from[delivery];
    const heading = this.heading('Delivery', deliveryName(delivery), deliveries.id[delivery]);
    const demand = hasDemands ? [['Demand', number(deliveries.demand[delivery])]] : [];
    const ring = this.layout.delivery(delivery);
    if (site === NONE) {
      fill(
        'panel',
        heading,
        html('p', {}, `Not served. ${whyUnserved(delivery)}.`),
        html('dl', {}, terms(demand)),
      );
      return { ring, links: [], lastLegs: [] };
    }
    const stops = plan.tree.stops(site);
    const weak = data.unprotected[delivery];
    const facts = [
      ['Flight', distance(plan.flight(delivery))],
      ['Charging stops', number(stops.length - 1)],
      ...demand,
    ];
    const row = (stop) =>
      stop === NONE
        ? [html('span', {}, deliveryName(delivery)), distance(plan.flight(delivery))]
        : [this.siteLink(stop), stop < hubCount ? 'hub' : distance(plan.tree.length[stop])];
    fill(
      'panel',
      heading,
      html('dl', {}, terms(facts)),
      weak !== undefined &&
        html('p', {}, `No plan can protect it from a failure of ${siteName(weak)}.`),
      this.list('Its way', [...stops, NONE], row),
    );
    return {
      ring,
      links: this.linksTo(plan.tree, [site]),
      lastLegs: [this.layout.lastLeg(site, delivery)],
    };
  }

  site(site) {
    const { plan } = this.view;
    const hub = site < hubCount;
    const through = plan.through.get(site);
    const behind = plan.behind(site);
    const facts = [
      !hub && ['Cost', number(sites.cost[site])],
      !hub && through.routes > 0 && ['From its hub', distance(plan.tree.length[site])],
      ['Routes through it', number(through.routes)],
      ['Deliveries through it', number(through.deliveries)],
      hasDemands && ['Demand through it', number(through.demand)],
    ];
    const row = (delivery) => [
      link(deliveryName(delivery), () => this.select({ delivery })),
      distance(plan.flight(delivery)),
    ];
    fill(
      'panel',
      this.heading(roleText(plan, site), siteName(site), sites.id[site]),
      html('dl', {}, terms(facts.filter((fact) => fact))),
      outageOf.has(site) &&
        html(
          'p',
          { class: 'screen-only' },
          link('What if it fails?', () => this.select({ site }, true)),
        ),
      this.list('Served from here', plan.own.get(site), row),
    );
    return {
      ring: this.layout.site(site),
      links: this.linksTo(plan.tree, behind),
      lastLegs: behind.flatMap((end) => plan.own.get(end).map((d) => this.layout.lastLeg(end, d))),
    };
  }

  outage(site) {
    const { plan } = this.view;
    const outage = outageOf.get(site);
    const { tree, cutOff, rerouted } = plan.failure(site);
    const facts = [
      ['Deliveries cut off', number(cutOff.length)],
      hasDemands && ['Demand cut off', `${number(outage.demand)} (${lossText(outage, plan)})`],
      ['Deliveries rerouted', number(rerouted.length)],
      ['Extra distance in all', distance(outage.extra)],
    ];
    const lostRow = (d) => [
      html('span', {}, deliveryName(d)),
      hasDemands ? number(deliveries.demand[d]) : '',
    ];
    const newRow = (one) => [
      html(
        'span',
        { title: tree.stops(one.site).map(siteName).join(' → ') },
        `${deliveryName(one.delivery)}, by ${siteName(one.site)}`,
      ),
      `+${distance(one.extra)}`,
    ];
    cutOff.sort((a, b) => deliveries.demand[b] - deliveries.demand[a]);
    fill(
      'panel',
      this.heading(`If this ${site < hubCount ? 'hub' : 'station'} fails`, siteName(site)),
      html('dl', {}, terms(facts.filter((fact) => fact))),
      this.list('Cut off', cutOff, lostRow),
      this.list('Rerouted', rerouted, newRow),
    );
    return {
      failed: true,
      cutOff,
      ring: this.layout.site(site),
      links: this.linksTo(tree, [...new Set(rerouted.map((one) => one.site))]),
      lastLegs: rerouted.map((one) => this.layout.lastLeg(one.site, one.delivery)),
    };
  }
}

function roleText(plan, site) {
  return ROLE_TEXT[plan.role(site)] + (sites.status[site] === 'required' ? ', required' : '');
}

function lossText(outage, plan) {
  return plan.demand > 0 ? percent(outage.demand, plan.demand) : deliveriesText(outage.lost);
}
