// Draws the symbols and lines that ReportSymbols.java describes, for the map and its legend alike.

const { inks: INK, pens: PEN, markers: MARKER } = data;

function outline(pen, { form, corners }, x, y, radius) {
  pen.beginPath();
  if (form === 'CIRCLE') {
    pen.arc(x, y, radius, 0, 2 * Math.PI);
  } else if (form === 'SQUARE') {
    pen.roundRect(x - radius, y - radius, 2 * radius, 2 * radius, radius / 4);
  } else if (form === 'CROSS') {
    for (const side of [-radius, radius]) {
      pen.moveTo(x - radius, y - side);
      pen.lineTo(x + radius, y + side);
    }
  } else {
    for (const corner of range(corners)) {
      const angle = (2 * Math.PI * corner) / corners;
      pen.lineTo(x + radius * Math.sin(angle), y - radius * Math.cos(angle));
    }
    pen.closePath();
  }
}

/** Draws a marker, shrunk by a factor. A rim of paper sets it off from what lies beneath. */
function drawMarker(pen, marker, x, y, shrink = 1) {
  const { colour, inside } = marker;
  const width = marker.size * shrink;
  outline(pen, marker, x, y, (marker.scale * width) / 2);
  pen.lineWidth = Math.min(2, Math.max(1, width / 7));
  pen.strokeStyle = pen.fillStyle = INK.PANEL;
  if (inside !== 'OPEN') {
    pen.stroke();
    pen.fill();
  }
  pen.strokeStyle = pen.fillStyle = colour;
  if (inside === 'HOLLOW' || inside === 'OPEN') {
    pen.stroke();
  } else {
    pen.fill();
  }
  if (inside === 'DOTTED') {
    outline(pen, { form: 'CIRCLE' }, x, y, width / 6);
    pen.fillStyle = INK.PANEL;
    pen.fill();
  }
}

/** Strokes the path that has been traced. */
function drawLine(pen, { colour, width, dash, opacity }) {
  pen.save();
  Object.assign(pen, { strokeStyle: colour, lineWidth: width, globalAlpha: opacity });
  pen.lineCap = dash ? 'butt' : 'round';
  pen.setLineDash(dash ? [dash, 0.7 * dash] : []);
  pen.stroke();
  pen.restore();
}

/** Tints the path that has been traced, and draws its border. */
function drawArea(pen, border) {
  pen.fillStyle = `${border.colour}20`;
  pen.fill('evenodd');
  drawLine(pen, border);
}

const showsMinutes = ({ plan, layers, outages }) => plan.times && layers.minutes && !outages;

/** Last legs give up their colour where that of the deliveries tells the minutes. */
const lastLegPen = (view) =>
  showsMinutes(view) ? { ...PEN.LAST_LEG, colour: INK.LINK } : PEN.LAST_LEG;
