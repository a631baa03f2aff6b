// The key under the map, which lists what it shows now, and the switches of its layers.

/** A line of the key. One with a layer in `view.layers` can be switched off. */
const markerEntry = (marker, layer) => ({
  label: marker.legend,
  layer,
  draw: (pen) => drawMarker(pen, marker, 0, 0, Math.min(1, 15 / marker.size)),
});

const lineEntry = (line, layer) => ({
  label: line.legend,
  layer,
  draw: (pen) => {
    pen.moveTo(-9, 0);
    pen.lineTo(9, 0);
    drawLine(pen, line);
  },
});

const areaEntry = (border, form, layer, label = border.legend) => ({
  label,
  layer,
  draw: (pen) => {
    outline(pen, { form }, 0, 0, 7);
    drawArea(pen, border);
  },
});

function planEntries(view) {
  const { plan } = view;
  const located = data.space !== 'none';
  const flies = plan.served.length > 0;
  const hasClosed = (role) => located && sites.id.some((_, site) => plan.role(site) === role);
  const roles = Object.keys(MARKER).filter((role) => plan.withRole(role).length > 0);
  return [
    roles.map((role) => markerEntry(MARKER[role])),
    withStatus('required').length > 0 && markerEntry(MARKER.REQUIRED),
    plan.ringed.length > 0 && markerEntry(MARKER.GENERATED),
    plan.stations.length > 0 && lineEntry(PEN.ROUTE),
    plan.times && { label: plan.times.legend, layer: 'minutes' },
    showsMinutes(view)
      ? plan.times.bands.map(({ marker }) => markerEntry(marker))
      : flies && markerEntry(MARKER.DELIVERY, 'delivery'),
    plan.unserved.length > 0 && markerEntry(data.hasRoad ? MARKER.BY_GROUND : MARKER.UNSERVED),
    unprotected.length > 0 && markerEntry(MARKER.UNPROTECTED),
    flies && lineEntry(lastLegPen(view), 'lastLeg'),
    located && data.measured && areaEntry(PEN.REACH, 'CIRCLE', 'reach', data.reachKey),
    hasClosed('HUB_NOT_BUILT') && markerEntry(MARKER.HUB_NOT_BUILT, 'hubCandidate'),
    hasClosed('NOT_BUILT') && markerEntry(MARKER.NOT_BUILT, 'candidate'),
    located && withStatus('forbidden').length > 0 && markerEntry(MARKER.FORBIDDEN, 'candidate'),
  ];
}

function outageEntries({ plan, highlight }) {
  const hasStations = plan.stations.length > 0;
  return [
    data.grades.map((grade) => markerEntry(hasStations ? grade.station : grade.hub)).reverse(),
    hasStations && markerEntry({ ...MARKER.HUB, colour: INK.RISK_NONE }),
    highlight && [markerEntry(MARKER.CUT_OFF), lineEntry(PEN.REROUTED)],
  ];
}

function keyRow({ label, draw }) {
  const swatch = html('canvas', { width: 72, height: 54 });
  const pen = swatch.getContext('2d');
  pen.setTransform(3, 0, 0, 3, 36, 27);
  pen.lineJoin = 'round';
  draw(pen);
  return html('div', {}, swatch, label);
}

function showLegend(view, redraw) {
  const { layers } = view;
  const entries = [
    view.outages ? outageEntries(view) : planEntries(view),
    data.space !== 'none' && data.zones.length > 0 && areaEntry(PEN.ZONE, 'SQUARE', 'zone'),
    data.outlines.length > 0 && lineEntry({ ...PEN.OUTLINE, legend: data.words.outline }, 'outline'),
    data.land?.relief && { label: 'Relief', layer: 'relief' },
    { label: 'Names', layer: 'label' },
  ]
    .flat(2)
    .filter((entry) => entry);
  const switchRow = ({ label, layer }) => {
    const change = ({ target }) => {
      layers[layer] = target.checked;
      showLegend(view, redraw);
      byId(target.id).focus();
      redraw();
    };
    const box = html('input', { type: 'checkbox', id: `layer-${layer}`, change });
    box.checked = layers[layer];
    return html('label', {}, box, label);
  };
  const isSwitch = ({ layer }, index) =>
    layer && entries.findIndex((other) => other.layer === layer) === index;
  fill(
    'legend',
    entries.filter(({ draw, layer }) => draw && (!layer || layers[layer])).map(keyRow),
    view.outages && html('div', { class: 'hint' }, data.words.grades),
  );
  fill('switches', entries.filter(isSwitch).map(switchRow));
}
