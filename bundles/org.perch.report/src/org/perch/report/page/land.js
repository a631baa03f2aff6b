// What lies under the plan: water, land, borders and relief, as ReportLand.java writes them.

class Land {
  /** It has a pane of its own, so that a base map comes between it and the plan. */
  constructor(map, layout) {
    const { box, credit, relief } = data.land;
    const rings = (lists) => lists.map((steps) => layout.projectSteps(steps));
    Object.assign(this, {
      map,
      land: rings(data.land.land),
      lakes: rings(data.land.lakes),
      borders: rings(data.land.borders),
      box: layout.projectUnwrapped(box),
      canvas: html('canvas', { style: 'position: absolute; pointer-events: none' }),
    });
    map.createPane('land').append(this.canvas);
    map.getPane('land').style.zIndex = 100;
    map.attributionControl.addAttribution(credit);
    if (relief) {
      const [west, south, east, north] = relief.box;
      map.createPane('relief').style.zIndex = 300;
      this.relief = L.imageOverlay(
        `data:image/png;base64,${relief.png}`,
        [
          [south, west],
          [north, east],
        ],
        { pane: 'relief', opacity: 0.6, alt: '' },
      );
    }
  }

  /** Beyond its box nothing is known, so nothing is drawn there. */
  paint(pen, { scale, left, top }, layers) {
    const trace = (lines, closed) => {
      pen.beginPath();
      for (const line of lines) {
        pen.moveTo(line[0] * scale - left, line[1] * scale - top);
        for (let i = 2; i < line.length; i += 2) {
          pen.lineTo(line[i] * scale - left, line[i + 1] * scale - top);
        }
        if (closed) {
          pen.closePath();
        }
      }
    };
    const area = (rings, colour) => {
      trace(rings, true);
      pen.fillStyle = colour;
      pen.fill('evenodd');
      drawLine(pen, PEN.SHORE);
    };
    const [west, south, east, north] = this.box.map((at, i) => at * scale - (i % 2 ? top : left));
    pen.lineJoin = 'round';
    pen.rect(west + 2, north + 2, east - west - 4, south - north - 4);
    pen.clip();
    pen.fillStyle = INK.WATER;
    pen.fill();
    area(this.land, INK.PAPER);
    area(this.lakes, INK.WATER);
    trace(this.borders, false);
    drawLine(pen, PEN.FRONTIER);
    if (layers.relief) {
      this.relief?.addTo(this.map);
    } else {
      this.relief?.remove();
    }
  }
}
