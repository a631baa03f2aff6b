// The tables of a plan. A click on a row selects it on the map.

const words = (title, value) => ({ title, value });
const amount = (title, value, format = number) => ({ title, value, format });

function nameColumns(title, table, indexOf = (row) => row) {
  return [
    words(title, (row) => table.name[indexOf(row)] || table.id[indexOf(row)]),
    table.name.some((name) => name) && words('Id', (row) => table.id[indexOf(row)]),
  ];
}

function stationTable(plan, select) {
  return {
    id: 'stations',
    title: 'Stations',
    rows: [...plan.stations].sort(
      (a, b) => plan.through.get(b).demand - plan.through.get(a).demand,
    ),
    onRow: (site) => select({ site }, false),
    columns: [
      ...nameColumns('Station', sites),
      words('Role', (site) => roleText(plan, site)),
      amount('Cost', (site) => sites.cost[site]),
      amount('From its hub', (site) => plan.tree.length[site], distance),
      amount('Last stop for', (site) => plan.own.get(site).length),
      amount('Deliveries through', (site) => plan.through.get(site).deliveries),
      hasDemands && amount('Demand through', (site) => plan.through.get(site).demand),
    ],
  };
}

function routeTable(plan, select) {
  const via = (site) => plan.tree.stops(site).slice(1, -1).map(siteName).join(' → ');
  return {
    id: 'routes',
    title: 'Routes',
    rows: [...plan.terminals].sort((a, b) => plan.tree.length[b] - plan.tree.length[a]),
    onRow: (site) => select({ site }, false),
    columns: [
      words('Terminal', siteName),
      words('Hub', (site) => siteName(plan.tree.stops(site)[0])),
      words('By way of', (site) => via(site) || '–'),
      amount('Length', (site) => plan.tree.length[site], distance),
      amount('Deliveries', (site) => plan.own.get(site).length),
      hasDemands && amount('Demand', (site) => demandOf(plan.own.get(site))),
    ],
  };
}

function outageTable(select) {
  return {
    id: 'outages',
    title: 'If one site fails',
    rows: data.outages ?? [],
    onRow: ({ site }) => select({ site }, true),
    columns: [
      ...nameColumns('Site', sites, (outage) => outage.site),
      words('Kind', ({ site }) => (site < hubCount ? 'Hub' : 'Station')),
      amount('Deliveries cut off', (outage) => outage.lost),
      hasDemands && amount('Demand cut off', (outage) => outage.demand),
      amount('Rerouted', (outage) => outage.rerouted),
      amount('Extra distance', (outage) => outage.extra, distance),
    ],
  };
}

function deliveryTables(plan, select) {
  const table = (id, title, rows, ...columns) => ({
    id,
    title,
    rows,
    screenOnly: id === 'deliveries',
    onRow: (delivery) => select({ delivery }, false),
    columns: [
      ...nameColumns('Delivery', deliveries),
      ...columns,
      hasDemands && amount('Demand', (delivery) => deliveries.demand[delivery]),
    ],
  });
  const leastRadius = (delivery) => data.reasons[delivery]?.[1] ?? Infinity;
  const lastStop = (d) => (plan.from[d] === NONE ? 'Not served' : siteName(plan.from[d]));
  return [
    table(
      'unserved',
      'Not served',
      [...plan.unserved].sort((a, b) => deliveries.demand[b] - deliveries.demand[a]),
      words('Why', whyUnserved),
      plan.unserved.some((delivery) => leastRadius(delivery) < Infinity) &&
        amount('Radius needed', leastRadius, (radius) => radius + UNIT),
    ),
    table(
      'unprotected',
      'No plan can protect',
      Object.keys(data.unprotected).map(Number),
      words('From a failure of', (delivery) => siteName(data.unprotected[delivery])),
    ),
    table(
      'deliveries',
      'Deliveries',
      allDeliveries,
      words('Last stop', lastStop),
      amount('Flight', (delivery) => plan.flight(delivery), distance),
    ),
  ];
}

function frontTable(choose) {
  const { plans } = data;
  return {
    id: 'trade-offs',
    title: 'Trade-offs',
    rows: data.view === 'front' ? range(plans.length) : [],
    onRow: choose,
    columns: [
      words('Plan', (i) => plans[i].file),
      words('Status', (i) => (plans[i].proved ? 'Proved' : 'Not proved')),
      amount('Stations', (i) => Object.keys(plans[i].roles).length),
      amount('Cost', (i) => plans[i].cost),
      amount('Route length', (i) => plans[i].length, distance),
      amount('Saves', (i) => plans[i - 1]?.length - plans[i].length || Infinity, distance),
    ],
  };
}

function showTables(plan, select, choose) {
  const [unserved, unprotected, all] = deliveryTables(plan, select);
  const ofPlan = [unserved, unprotected, stationTable(plan, select), routeTable(plan, select)];
  const outages = outageTable(select);
  const ordered = data.view === 'outages' ? [outages, ...ofPlan] : [...ofPlan, outages];
  const tables = [frontTable(choose), ...ordered, all]
    .filter((table) => table.rows.length > 0)
    .map((table) => new Table(table));
  fill(
    'tables',
    tables.map((table) => table.element),
  );
  return tables;
}
