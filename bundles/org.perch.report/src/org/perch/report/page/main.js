// Puts the page together, and keeps what the reader has chosen.

const view = {
  plan: null,
  outages: false,
  selection: null,
  highlight: null,
  layers: { delivery: true, lastLeg: true, reach: true, candidate: true, label: true, zone: true },
};
const layout = new Layout();
const panel = new Panel(view, layout, select);
const networkMap = new NetworkMap(view, layout, (found) =>
  select(found && !('zone' in found) ? found : null),
);
let tables = [];

function leadText(plan) {
  const { plans } = data;
  const served =
    plan.unserved.length === 0
      ? `all ${deliveriesText(plan.served.length)}`
      : `${number(plan.served.length)} of ${deliveriesText(allDeliveries.length)}`;
  if (data.view === 'front') {
    const [first, last] = [plans[0], plans.at(-1)];
    const span =
      plans.length === 1
        ? 'One plan is both the cheapest and the shortest found.'
        : `${plans.length} plans serve ${served}, from the cheapest (cost ${number(first.cost)}, length ${distance(first.length)}) to the shortest (cost ${number(last.cost)}, length ${distance(last.length)}).`;
    const proved = plans.filter((one) => one.proved).length;
    return `${span} ${data.complete ? 'It is proved that there is no other best trade-off.' : `Proved so far: ${proved}. More time may find others.`}`;
  }
  const gist = `${count(hubCount, 'hub')} and ${count(plan.stations.length, 'charging station')} serve ${served}`;
  if (data.view === 'outages') {
    const harmful = data.outages.filter((outage) => outage.site >= hubCount && outage.lost > 0);
    return harmful.length === 0
      ? `${gist}. No failure of one station cuts a delivery off.`
      : `${gist}. Of the stations, ${number(harmful.length)} would cut deliveries off by failing. The worst is ${siteName(harmful[0].site)}, with ${deliveriesText(harmful[0].lost)}.`;
  }
  const exposed = Object.keys(data.unprotected).length;
  const endings = {
    budget: `, within a budget of ${number(data.limit)}.`,
    coverage: `, to cover at least ${number(100 * data.limit)}% of all demand.`,
    resilient: `. No failure of one station cuts a delivery off${exposed ? `, but for ${number(exposed)} that no plan can protect` : ''}.`,
  };
  return gist + (endings[data.goal] ?? '.');
}

function proofText(plan) {
  if (data.view !== 'front') {
    const weights = `weighs route length by ${number(100 * data.theta)}% and cost by ${number(100 - 100 * data.theta)}%`;
    const objective = { 0: 'is cost alone', 1: 'is route length alone' }[data.theta] ?? weights;
    const proof = capital(plan.proof.replace(/^(Not proved|Proved) optimal: /, ''));
    return proof.includes('objective') ? `${proof} The objective ${objective}.` : proof;
  }
  if (plan.proved) {
    return 'No plan is cheaper without being longer, or shorter without costing more.';
  }
  if (plan.lengthBound >= plan.length * (1 - 1e-6)) {
    return 'No plan at this cost is shorter, but a cheaper one might be as short.';
  }
  return plan.lengthBound
    ? `No plan at this cost is shorter than ${distance(plan.lengthBound)}, which is ${percent(plan.length - plan.lengthBound, plan.length)} less.`
    : 'The plan is valid, but there is no bound on how much shorter one could be.';
}

function showHeadline(plan) {
  const figure = (title, value, note) =>
    html(
      'div',
      { class: 'figure' },
      html('span', { class: 'eyebrow' }, title),
      html('b', {}, value),
      html('span', {}, note),
    );
  const backups = plan.withRole('backup').length;
  const flown = plan.served.reduce((sum, delivery) => sum + plan.flight(delivery), 0);
  fill('lead', leadText(plan));
  fill(
    'figures',
    figure(
      'Stations',
      number(plan.stations.length),
      backups
        ? `${number(backups)} of them as backup`
        : `of ${count(sites.id.length - hubCount, 'candidate')}`,
    ),
    figure(
      'Cost',
      number(plan.cost),
      data.goal === 'budget' ? `of a budget of ${number(data.limit)}` : 'of the open stations',
    ),
    figure('Route length', distance(plan.length), `over ${count(plan.terminals.length, 'route')}`),
    figure(
      'Longest flight',
      distance(plan.longestFlight),
      `${distance(flown / (plan.served.length || 1))} on average`,
    ),
    figure(
      hasDemands ? 'Demand served' : 'Deliveries served',
      percent(plan.demand, totalDemand),
      `${number(plan.demand)} of ${number(totalDemand)}`,
    ),
  );
  const badge = html(
    'span',
    { class: plan.proved ? 'badge proved' : 'badge' },
    plan.proved ? 'Proved optimal' : 'Not proved optimal',
  );
  fill('proof', badge, proofText(plan));
}

/** Selects a site, a delivery or nothing, and turns the outages on or off if told to. */
function select(chosen, outages = view.outages) {
  const changed = outages !== view.outages || !byId('legend').hasChildNodes();
  view.outages = outages;
  const gone = chosen && ('site' in chosen ? !view.plan.own.has(chosen.site) : outages);
  view.selection = gone ? null : chosen;
  view.highlight = panel.show(view.selection);
  byId('mode-plan').setAttribute('aria-pressed', !outages);
  byId('mode-outages').setAttribute('aria-pressed', outages);
  fill('map-title', outages ? 'What if one site fails?' : 'The network');
  if (changed) {
    showLegend(view, () => networkMap.draw());
  }
  networkMap.drawSoon();
}

function selectFromTable(chosen, outages) {
  select(chosen, outages);
  networkMap.reveal(view.highlight);
  byId('network').scrollIntoView({ block: 'nearest' });
}

function choosePlan(index) {
  view.plan = new Plan(index);
  layout.arrange(view.plan);
  showHeadline(view.plan);
  tables = showTables(view.plan, selectFromTable, (row) => {
    choosePlan(row);
    byId('front').scrollIntoView();
  });
  if (data.view === 'front') {
    showTrade(index, choosePlan);
  }
  fill('legend');
  select(view.selection);
}

function preparePrinting() {
  let bounds;
  const set = (printing) => {
    document.body.classList.toggle('printing', printing);
    tables.forEach((table) => table.render(printing));
  };
  window.addEventListener('beforeprint', () => {
    bounds = networkMap.map.getBounds();
    const whole = networkMap.showsAll();
    set(true);
    if (whole) {
      networkMap.fit();
    } else {
      networkMap.fitTo(bounds, 0);
    }
  });
  window.addEventListener('afterprint', () => {
    set(false);
    networkMap.fitTo(bounds, 0);
  });
}

fill(
  'subject',
  { plan: 'Network plan', outages: 'Outages', front: 'Cost against length' }[data.view],
);
fill('settings', terms(Object.entries(data.settings)));
fill(
  'notes',
  data.notes.map((note) => html('li', {}, note)),
);
if (data.view === 'front') {
  byId('front').hidden = false;
  drawChart(choosePlan);
}
view.outages = data.view === 'outages';
choosePlan(0);
networkMap.fit();
preparePrinting();
byId('modes').hidden = !data.outages;
byId('mode-plan').addEventListener('click', () => select(view.selection, false));
byId('mode-outages').addEventListener('click', () => select(view.selection, true));
byId('fit').addEventListener('click', () => networkMap.fit());
byId('print').addEventListener('click', () => window.print());
document.addEventListener('keydown', (event) => event.key === 'Escape' && select(null));
