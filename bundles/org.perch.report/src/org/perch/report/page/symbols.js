// How each thing looks, for the map and its legend alike. Kinds differ in shape as well as colour.

const COLOUR = {
  ink: '#17263c',
  route: '#0b7a75',
  faint: '#a9b8c4',
  delivery: '#4f6f96',
  backup: '#7048c4',
  bad: '#c22f3e',
  picked: '#e8590c',
  detour: '#1c6fd1',
};

/** The classes of outage, by the least share of the served demand that is cut off. */
const SEVERITY = [
  { from: 0.15, colour: '#8c1127', label: 'Cuts off 15% or more' },
  { from: 0.05, colour: '#e2492f', label: 'Cuts off 5 to 15%' },
  { from: 0.01, colour: '#fba23f', label: 'Cuts off 1 to 5%' },
  { from: 0, colour: '#fde38a', label: 'Cuts off under 1%' },
];
const HARMLESS = { colour: '#cfe6f5', label: 'Cuts nobody off' };

function severity(outage, plan) {
  const share = plan.demand > 0 ? outage.demand / plan.demand : outage.lost / plan.served.length;
  return outage.lost > 0 ? SEVERITY.find((step) => share >= step.from) : HARMLESS;
}

function finish(pen, inside, edge, width) {
  if (inside) {
    pen.fillStyle = inside;
    pen.fill();
  }
  pen.strokeStyle = edge;
  pen.lineWidth = width;
  pen.stroke();
}

function disc(pen, x, y, radius, inside, edge, width) {
  pen.beginPath();
  pen.arc(x, y, radius, 0, 2 * Math.PI);
  finish(pen, inside, edge, width);
}

function polygon(pen, x, y, radius, corners, turn, inside, edge) {
  pen.beginPath();
  for (let i = 0; i < corners; i++) {
    const angle = 2 * Math.PI * (i / corners + turn);
    pen.lineTo(x + radius * Math.sin(angle), y - radius * Math.cos(angle));
  }
  pen.closePath();
  finish(pen, inside, edge, 1.5);
}

function cross(pen, x, y, arm, colour, width) {
  pen.beginPath();
  pen.moveTo(x - arm, y - arm);
  pen.lineTo(x + arm, y + arm);
  pen.moveTo(x + arm, y - arm);
  pen.lineTo(x - arm, y + arm);
  finish(pen, null, colour, width);
}

function stroke(pen, x, y, colour, width) {
  pen.beginPath();
  pen.moveTo(x - 10, y);
  pen.lineTo(x + 10, y);
  finish(pen, null, colour, width);
}

/** Each draws at x, y, scaled by s. A tint, where one is given, tells of an outage. */
const SYMBOL = {
  hub: (pen, x, y, s, tint) =>
    polygon(pen, x, y, 4 + 6 * s, 4, 1 / 8, tint ?? COLOUR.ink, tint ? COLOUR.ink : '#fff'),
  terminal: (pen, x, y, s, tint) =>
    disc(pen, x, y, 6.5 * s, tint ?? COLOUR.route, tint ? COLOUR.ink : '#fff', 1.5 * s),
  relay: (pen, x, y, s, tint) =>
    disc(
      pen,
      x,
      y,
      (tint ? 6.5 : 4.5) * s,
      tint ?? '#fff',
      tint ? COLOUR.ink : COLOUR.route,
      (tint ? 1.5 : 2.2) * s,
    ),
  backup: (pen, x, y, s, tint) =>
    polygon(pen, x, y, 8 * s, 3, 0, tint ?? COLOUR.backup, tint ? COLOUR.ink : '#fff'),
  idle: (pen, x, y, s, tint) => polygon(pen, x, y, 6.5 * s, 4, 0, tint ?? '#fff', COLOUR.ink),
  candidate: (pen, x, y, s) => disc(pen, x, y, 1.5 + 2.5 * s, null, COLOUR.faint, 1),
  delivery: (pen, x, y) => disc(pen, x, y, 1.6, COLOUR.delivery, COLOUR.delivery, 1),
  unserved: (pen, x, y, s) => cross(pen, x, y, 3.5 * s, COLOUR.bad, 1 + s),
  unprotected: (pen, x, y, s) => disc(pen, x, y, 8 * s, null, '#e8a013', 2 * s),
  cutOff: (pen, x, y, s) => {
    cross(pen, x, y, 3.5 * s, '#fff', 1 + 4 * s);
    cross(pen, x, y, 3.5 * s, COLOUR.bad, 1 + s);
  },
  route: (pen, x, y) => stroke(pen, x, y, COLOUR.route, 2.5),
  detour: (pen, x, y) => stroke(pen, x, y, COLOUR.detour, 2.5),
  lastLeg: (pen, x, y) => stroke(pen, x, y, COLOUR.faint, 1),
  reach: (pen, x, y) => disc(pen, x, y, 8, '#0b7a751a', '#0b7a7533', 1),
  zone: (pen, x, y) => polygon(pen, x, y, 8, 5, 0, '#c22f3e26', '#c22f3e99'),
  label: (pen, x, y) => {
    pen.font = '12px sans-serif';
    pen.fillStyle = COLOUR.ink;
    pen.fillText('Aa', x - 7, y + 4);
  },
};

function swatch(kind, tint) {
  const canvas = html('canvas', { width: 72, height: 54 });
  const pen = canvas.getContext('2d');
  pen.scale(3, 3);
  SYMBOL[kind](pen, 12, 9, 1, tint);
  return canvas;
}

/** Lists what the map shows now. An entry with a layer in `view.layers` can be switched off. */
function showLegend(view, redraw) {
  const { plan, layers } = view;
  const entry = (kind, label, tint) => {
    if (!(kind in layers)) {
      return html('div', {}, swatch(kind, tint), label);
    }
    const box = html('input', { type: 'checkbox', id: `layer-${kind}` });
    const row = html('label', { class: layers[kind] ? '' : 'off' }, swatch(kind), label, box);
    box.checked = layers[kind];
    box.addEventListener('change', () => {
      layers[kind] = box.checked;
      row.className = box.checked ? '' : 'off';
      redraw();
    });
    return row;
  };
  const has = (role) => plan.withRole(role).length > 0;
  const located = data.space !== 'none';
  const ofOutages = () => [
    [...SEVERITY, HARMLESS].map((step) => entry('terminal', step.label, step.colour)),
    entry('hub', 'Hub', '#fff'),
    has('backup') && entry('backup', 'Backup station', '#fff'),
    entry('cutOff', 'Delivery that is cut off'),
    entry('detour', 'New way round'),
  ];
  const ofPlan = () => [
    entry('hub', 'Hub'),
    has('terminal') && entry('terminal', 'Terminal station'),
    has('relay') && entry('relay', 'Relay station'),
    has('backup') && entry('backup', 'Backup station'),
    has('idle') && entry('idle', 'Required station, on no route'),
    entry('route', 'Route'),
    entry('delivery', 'Delivery'),
    plan.unserved.length > 0 && entry('unserved', 'Delivery not served'),
    Object.keys(data.unprotected).length > 0 && entry('unprotected', 'Cannot be protected'),
    entry('lastLeg', 'Last leg'),
    located && data.measured && entry('reach', `Reach, ${number(data.radius)}${UNIT}`),
    located && entry('candidate', 'Candidate not chosen'),
    entry('label', 'Names'),
  ];
  const zones = located && data.zones.length > 0 && entry('zone', 'No-fly zone');
  fill('legend', view.outages ? ofOutages() : ofPlan(), zones);
}
