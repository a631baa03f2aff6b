// The demand that is reached by minute, as a staircase in the colours that the map gives the minutes.

const MINUTES_CHART = { left: 40, right: 14, top: 36, bottom: 38 };

/** The staircase from one minute to another, as the points of a line. */
function stairs(curve, from, to) {
  let share = curve.findLast(([minute]) => minute <= from)?.[1] ?? 0;
  const points = [[from, share]];
  for (const [minute, next] of curve.filter(([at]) => at > from && at <= to)) {
    points.push([minute, share], [minute, next]);
    share = next;
  }
  return [...points, [to, share]];
}

function drawMinutes({ curve, bands, title, minutesAxis, shareAxis }, width) {
  const { left, right, top, bottom } = MINUTES_CHART;
  const height = onPaper() ? 160 : 230;
  const end = bands.at(-1).edge;
  const x = (minute) => left + (minute / end) * (width - left - right);
  const y = (share) => height - bottom - share * (height - bottom - top);
  const line = (points) => points.map(([minute, share]) => `${x(minute)},${y(share)}`).join(' ');
  const label = (at, level, anchor, text, more) =>
    svg('text', { x: at, y: level, 'text-anchor': anchor, ...more }, text);
  const area = ({ edge, marker }, index) => {
    const from = bands[index - 1]?.edge ?? 0;
    const points = line([[from, 0], ...stairs(curve, from, edge), [edge, 0]]);
    return svg('polygon', { class: 'band', points, fill: marker.colour });
  };
  const milestone = ({ edge, share, text }) => [
    svg('circle', { cx: x(edge), cy: y(share), r: 4 }),
    label(x(edge) - 6, y(share) - 8, 'end', text, { class: 'reached' }),
    label(x(edge), height - bottom + 17, 'middle', exact(edge)),
  ];
  return svg(
    'svg',
    { width, height, role: 'img', 'aria-label': title },
    [0, 0.25, 0.5, 0.75, 1].map((share) => [
      svg('path', { class: 'grid', d: `M${left} ${y(share)}H${width - right}` }),
      label(left - 8, y(share) + 4, 'end', `${100 * share}%`),
    ]),
    bands.map(area),
    svg('polyline', { points: line(stairs(curve, 0, end)) }),
    bands.map(milestone),
    label(left, height - bottom + 17, 'middle', '0'),
    label(0, 14, 'start', shareAxis),
    label((left + width - right) / 2, height - 4, 'middle', minutesAxis),
  );
}

function showMinutes({ times }) {
  byId('minutes').hidden = !times;
  if (times) {
    fill('minutes', html('h3', {}, times.title), drawMinutes(times, byId('minutes').clientWidth));
  }
}
