// What is selected: its facts for the panel beside the map, and its highlight for the map.

const MOST_LISTED = 50;
const LONGEST_BESIDE = 30;

class Panel {
  constructor(view, layout, select) {
    Object.assign(this, { view, layout, select });
  }

  /** Fills the panel, and gives the highlight. */
  show(selection) {
    byId('selected').scrollTop = 0;
    if ('delivery' in selection) {
      return this.delivery(selection.delivery);
    }
    return this.view.outages ? this.outage(selection.site) : this.site(selection.site);
  }

  /** The name of a listing's row, with its kind and id above it and its facts below. */
  describe(listing, row, id, kind = listing.columns[0].title) {
    const name = listing.columns[0].text(row);
    const pairs = listing.facts(row).filter(([, text]) => text !== kind);
    // A sentence is too long to stand beside its label.
    const isLong = ([, text]) => text.length > LONGEST_BESIDE;
    return [
      html('p', { class: 'eyebrow' }, id === name ? kind : `${kind} · ${id}`),
      html('h3', {}, name),
      html('dl', { class: 'facts' }, terms(pairs.filter((pair) => !isLong(pair)))),
      pairs.filter(isLong).map((pair) => html('p', {}, pair.join(': '))),
    ];
  }

  /** A heading is one title, or one for each of the two columns. */
  list(heading, items, row) {
    const titles = [heading].flat().map((title) => html('span', {}, title));
    const more = items.length - MOST_LISTED;
    const rows = items.slice(0, MOST_LISTED).map(row);
    return items.length === 0
      ? []
      : [
          html('p', { class: 'eyebrow heads' }, titles),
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

  delivery(delivery) {
    const { plan } = this.view;
    const site = plan.from[delivery];
    const facts = this.describe(plan.deliveryListing, delivery, deliveries.id[delivery]);
    const ring = this.layout.delivery(delivery);
    if (site === NONE) {
      fill('panel', facts);
      return { ring, links: [], lastLegs: [] };
    }
    const row = (stop) =>
      stop === NONE
        ? [html('span', {}, deliveryName(delivery)), distance(plan.flight(delivery))]
        : [this.siteLink(stop), stop < hubCount ? 'hub' : distance(plan.tree.length[stop])];
    // The panel may still be hidden, so its parent gives the width, less a scroll bar.
    const profile = flightProfile(plan, delivery, byId('selected').parentElement.clientWidth - 16);
    fill('panel', facts, profile, this.list(data.words.way, [...plan.tree.stops(site), NONE], row));
    return {
      ring,
      links: this.linksTo(plan.tree, [site]),
      lastLegs: [this.layout.lastLeg(site, delivery)],
    };
  }

  site(site) {
    const { plan } = this.view;
    const behind = plan.behind(site);
    const role = plan.siteListing.column.ROLE.text(site);
    const row = (delivery) => [
      link(deliveryName(delivery), () => this.select({ delivery })),
      distance(plan.flight(delivery)),
    ];
    fill(
      'panel',
      this.describe(plan.siteListing, site, sites.id[site], role),
      plan.outageListing &&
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
    const { tree, cutOff, rerouted } = plan.failure(site);
    const { column } = plan.outageListing;
    const demand = plan.deliveryListing.column.DEMAND;
    const lostRow = (d) => [html('span', {}, deliveryName(d)), demand?.text(d) ?? ''];
    const newRow = (one) => [
      html(
        'span',
        { title: way(tree.stops(one.site)) },
        `${deliveryName(one.delivery)}, by ${siteName(one.site)}`,
      ),
      `+${distance(one.extra)}`,
    ];
    fill(
      'panel',
      this.describe(plan.outageListing, site, sites.id[site]),
      this.list(column.CUT_OFF.title, plan.deliveryListing.descending(cutOff, 'DEMAND'), lostRow),
      this.list(column.REROUTED.title, rerouted, newRow),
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
