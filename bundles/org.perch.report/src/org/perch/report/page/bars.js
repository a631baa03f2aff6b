// The small bar charts of the second page: the hubs' loads, the stops, and the planner's outlines.

const MOST_BARS = 8;

/** Each bar is a name, a share of the full width, and a text. */
function showBars(id, title, bars, rest) {
  const row = ([name, share, text]) =>
    html(
      'li',
      {},
      html('span', {}, name),
      html('span', { class: 'meter' }, html('span', { style: `width: ${100 * share}%` })),
      html('span', {}, text),
    );
  const more = bars.length - MOST_BARS;
  byId(id).hidden = bars.length < 2;
  fill(
    id,
    html('h3', {}, title),
    html('ul', { class: 'bars' }, bars.slice(0, MOST_BARS).map(row)),
    more > 0 && html('p', { class: 'hint' }, `${rest} The appendix has ${number(more)} more.`),
  );
}

function showHubLoads(plan) {
  const load = plan.siteListing.column.DELIVERIES_THROUGH;
  const bar = (hub) => [siteName(hub), load.value(hub) / plan.served.length, load.text(hub)];
  const hubs = plan.served.length > 0 ? plan.siteListing.descending(plan.hubs, load.key) : [];
  showBars('hub-loads', 'Delivery points by hub', hubs.map(bar), 'The busiest first.');
}

/** Neighbouring numbers of stops share a bar where there would be too many. */
function showStops(plan) {
  const stopsAt = new Map(plan.open.map((site) => [site, plan.tree.stops(site).length - 1]));
  const used = plan.open.filter((site) => plan.own.get(site).length > 0);
  const most = used.reduce((sofar, site) => Math.max(sofar, stopsAt.get(site)), 0);
  const width = Math.max(1, Math.ceil(most / (MOST_BARS - 2)));
  const counts = range(Math.ceil(most / width) + 1).fill(0);
  used.forEach((site) => (counts[Math.ceil(stopsAt.get(site) / width)] += plan.own.get(site).length));
  const name = (bar) => {
    const [from, to] = [(bar - 1) * width + 1, Math.min(most, bar * width)];
    return bar === 0 ? 'No stop' : `${from < to ? `${from} to ` : ''}${to} stop${to > 1 ? 's' : ''}`;
  };
  const bars = counts.map((count, bar) => [name(bar), count / plan.served.length, number(count)]);
  showBars('stops', 'Delivery points by charging stops', bars);
}

function showCoverage({ outlineListing }) {
  const { rows = [], column = {} } = outlineListing ?? {};
  const share = column.SHARE_SERVED;
  const bars = rows
    .filter((row) => share.text(row))
    .map((row) => [column.OUTLINE.text(row), share.value(row), share.text(row)])
    .sort((a, b) => a[1] - b[1]);
  showBars('areas', data.words.coverage, bars, 'The least served first.');
  byId('areas').hidden = bars.length === 0;
  if (data.skipped.some(([, table]) => table === 'deliveries')) {
    byId('areas').append(html('p', { class: 'hint' }, 'The skipped rows count in none of these.'));
  }
}
