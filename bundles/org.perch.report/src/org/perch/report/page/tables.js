// The tables of a plan. A click on a row selects it on the map.

const MOST_NOTES_SHOWN = 5;

const textColumn = (title, text) => ({ title, value: text, text });

/** Some rows of a listing of places, with their ids, and without the columns that they leave empty. */
function placeTable(id, title, listing, rows, places, onRow) {
  const [name, ...others] = listing.columns;
  const ids = places.name.some((given) => given) && textColumn('Id', (row) => places.id[row]);
  const hasValue = ({ numeric, value }) =>
    rows.some((row) => (numeric ? Number.isFinite(value(row)) : value(row)));
  const columns = [name, ids, ...others.filter(hasValue)].filter((column) => column);
  return { id, title, rows, onRow, columns, screenOnly: id === 'deliveries' };
}

function frontTable(choose) {
  const { rows, columns } = new Listing(data.front);
  // Without prices, the columns of new hubs and stations have said what a plan costs.
  const shown = columns.filter(({ key }) => data.chart.priced || !key.startsWith('COST'));
  const file = textColumn('Plan', (index) => data.plans[index].file);
  return { id: 'trade-offs', title: 'Trade-offs', rows, onRow: choose, columns: [file, ...shown] };
}

function skippedTable() {
  const titles = ['Name', 'Table', 'Row', 'Why it was skipped'];
  const columns = titles.map((title, index) => textColumn(title, (row) => row[index]));
  return { id: 'skipped', title: 'Skipped rows', rows: data.skipped, columns };
}

function notesTable() {
  const rows = data.notes.length > MOST_NOTES_SHOWN ? data.notes : [];
  return { id: 'all-notes', title: 'Worth knowing', rows, columns: [textColumn('Note', (note) => note)] };
}

function showTables(plan, select, choose) {
  const { siteListing, routeListing, deliveryListing } = plan;
  const ofSites = (id, title, listing, rows) =>
    placeTable(id, title, listing, rows, sites, (site) => select({ site }, id === 'outages'));
  const ofDeliveries = (id, title, rows) =>
    placeTable(id, title, deliveryListing, rows, deliveries, (delivery) =>
      select({ delivery }, false),
    );
  const busiest = siteListing.descending(plan.stations, 'DELIVERIES_THROUGH');
  const hubs = ofSites('hubs', 'Hubs', siteListing, plan.hubs);
  hubs.columns[0] = { ...hubs.columns[0], title: MARKER.HUB.legend };
  const notFlown = (data.hasRoad ? MARKER.BY_GROUND : MARKER.UNSERVED).legend;
  const ofPlan = [
    ofDeliveries('unserved', notFlown, deliveryListing.descending(plan.unserved, 'DEMAND')),
    skippedTable(),
    plan.outlineListing && { ...plan.outlineListing, id: 'outlines', title: data.words.coverage },
    hubs,
    ofDeliveries('unprotected', 'No plan can protect', unprotected),
    ofSites('stations', 'Stations', siteListing, siteListing.descending(busiest, 'DEMAND_THROUGH')),
    ofSites('routes', 'Routes', routeListing, routeListing.descending(routeListing.rows, 'LENGTH')),
  ];
  const { outageListing } = plan;
  const outages =
    outageListing && ofSites('outages', 'If one site fails', outageListing, outageListing.rows);
  const tables = [
    data.front && frontTable(choose),
    ...(data.view === 'outages' ? [outages, ...ofPlan] : [...ofPlan, outages]),
    ofDeliveries('deliveries', 'Deliveries', allDeliveries),
    notesTable(),
  ]
    .filter((table) => table?.rows.length > 0)
    .map((table) => new Table(table));
  fill(
    'tables',
    tables.map((table) => table.element),
  );
  return tables;
}
