// Puts the page together, and keeps what the reader has chosen.

const view = {
  plan: null,
  outages: data.view === 'outages',
  selection: null,
  highlight: null,
  // What was not built, and where drones could fly, is for a reader who asks for it.
  layers: {
    delivery: true,
    minutes: true,
    lastLeg: true,
    reach: false,
    candidate: false,
    hubCandidate: false,
    label: true,
    zone: true,
    relief: true,
    outline: true,
  },
};
const layout = new Layout();
const panel = new Panel(view, layout, select);
const networkMap = new NetworkMap(view, layout, (found) =>
  select(found && !('area' in found) ? found : null),
);
let tables = [];

/** Selects a site, a delivery or nothing, and turns the outages on or off if told to. */
function select(chosen, outages = view.outages) {
  view.outages = outages;
  const gone = chosen && ('site' in chosen ? !view.plan.own.has(chosen.site) : outages);
  view.selection = gone ? null : chosen;
  view.highlight = view.selection && panel.show(view.selection);
  byId('brief').hidden = view.selection !== null;
  byId('selected').hidden = view.selection === null;
  byId('mode-plan').setAttribute('aria-pressed', !outages);
  byId('mode-outages').setAttribute('aria-pressed', outages);
  const site = view.plan.stations.length > 0 ? 'station' : 'hub';
  fill(
    'map-hint',
    outages
      ? `Click a ${site} to see who is cut off, and how the rest reroute.`
      : `Click a delivery to see its flight, or a ${site} to see what depends on it.`,
  );
  showLegend(view, () => networkMap.draw());
  networkMap.drawSoon();
}

function reveal(chosen, outages) {
  select(chosen, outages);
  networkMap.reveal(view.highlight);
  byId('network').scrollIntoView({ block: 'nearest' });
}

/** Charts are drawn to the width that they have, so that their words keep their size. */
function drawCharts() {
  showMinutes(view.plan);
  showLongestFlight(view.plan);
  if (data.view === 'front') {
    drawChart(view.plan.index, choosePlan);
  }
}

function choosePlan(index) {
  view.plan = new Plan(index);
  layout.arrange(view.plan);
  showFirstPage(view.plan, (site) => reveal({ site }, Boolean(data.outages)));
  showSecondPage(view.plan);
  tables = showTables(view.plan, reveal, (row) => {
    choosePlan(row);
    byId('front').scrollIntoView();
  });
  if (data.view === 'front') {
    showTrade(index, choosePlan);
  }
  drawCharts();
  select(view.selection);
}

document.documentElement.style.setProperty('--accent', INK.ACCENT);
byId('front').hidden = data.view !== 'front';
byId('modes').hidden = !data.outages?.size;
showSettings();
choosePlan(data.firstPlan ?? 0);
byId('network').classList.toggle('tall', data.view === 'front' || networkMap.isTall());
networkMap.show();
preparePrinting();
byId('mode-plan').addEventListener('click', () => select(view.selection, false));
byId('mode-outages').addEventListener('click', () => select(view.selection, true));
byId('fit').addEventListener('click', () => networkMap.show());
byId('back').addEventListener('click', () => select(null, data.view === 'outages'));
document.addEventListener('keydown', (event) => event.key === 'Escape' && select(null));
window.addEventListener('resize', drawCharts);
