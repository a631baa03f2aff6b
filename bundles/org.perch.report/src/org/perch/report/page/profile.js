// A flight from the side: the ground, the cruise height and the charge. ReportProfiles.java writes the legs.

const PROFILE_CHART = { left: 54, right: 6, top: 20, bottom: 22 };

/** The legs of a served delivery's flight. Shares are in per cent, and heights in metres. */
function profileLegs(plan, delivery) {
  const stops = plan.tree.stops(plan.from[delivery]);
  return stops.map((site, index) => {
    const next = stops[index + 1];
    const isLast = next === undefined;
    const { links, lastLegs } = data.profiles;
    const [climbed, arrived, share, climb, ...steps] = isLast
      ? lastLegs[site][delivery]
      : links[site][next];
    let height = 0;
    const ground = steps.map((step) => (height += step));
    const to = isLast ? plan.flight(delivery) : plan.tree.length[next];
    const cruise = ground[0] + climb;
    return { from: plan.tree.length[site], to, climbed, arrived, share, climb, cruise, ground };
  });
}

/** Round values from low to high, at most about so many. */
function profileTicks(low, high, most) {
  const step = roundStep((2.5 * (high - low)) / most);
  const first = Math.ceil(low / step);
  return range(Math.floor(high / step) - first + 1).map((index) => (first + index) * step + 0);
}

function drawProfile(legs, ends, width) {
  const { left, right, top, bottom } = PROFILE_CHART;
  const { terrain, usable, words } = data.profiles;
  const tall = onPaper() ? 75 : 120;
  const floor = top + (terrain ? tall : -14);
  const height = floor + 14 + tall / 2 + bottom;
  const length = legs.at(-1).to || 1;
  const x = (flown) => left + (flown / length) * (width - left - right);
  const used = (percent) => height - bottom - (percent / 100) * (tall / 2);
  const shape = (tag, kind, points) => svg(tag, { class: kind, points: points.join(' ') });
  const label = (at, level, anchor, text) =>
    svg('text', { x: at, y: level, 'text-anchor': anchor }, text);
  const rule = (level, text) => [
    svg('path', { class: 'grid', d: `M${left} ${level}H${width - right}` }),
    label(left - 6, level + 4, 'end', text),
  ];
  const heights = () => {
    const lowest = Math.min(...legs.map((leg) => Math.min(...leg.ground)));
    const highest = Math.max(...legs.map((leg) => leg.cruise));
    const margin = Math.max(10, (highest - lowest) / 12);
    const [low, high] = [lowest - margin, highest + margin];
    const y = (metres) => floor - ((metres - low) / (high - low)) * tall;
    // The first and the last height are those of the ends, and the others of equal parts.
    const slope = ({ from, to, ground }) =>
      ground.map((metres, index) => {
        const share = Math.max(0, Math.min(1, (index - 0.5) / (ground.length - 2)));
        return [x(from + share * (to - from)), y(metres)];
      });
    const course = ({ from, to, cruise, ground }) => [
      [x(from), y(ground[0])],
      [x(from), y(cruise)],
      [x(to), y(cruise)],
      [x(to), y(ground.at(-1))],
    ];
    return [
      ...profileTicks(low, high, tall / 24).flatMap((tick) => rule(y(tick), `${exact(tick)} m`)),
      shape('polygon', 'ground', [[x(0), floor], ...legs.flatMap(slope), [x(legs.at(-1).to), floor]]),
      shape('polyline', 'cruise', legs.flatMap(course)),
    ];
  };
  const charge = ({ from, to, climbed, arrived, share }) => [
    shape('polygon', 'charge', [
      [x(from), used(0)],
      [x(from), used(climbed)],
      [x(to), used(arrived)],
      [x(to), used(0)],
    ]),
    share > arrived + 1 && shape('polyline', 'back', [x(to), used(arrived), x(to), used(share)]),
  ];
  const reserve = { x: left, y: used(100), width: x(length) - left, height: used(100 * usable) - used(100) };
  const along = (tick) =>
    label(x(tick), height - 6, x(tick) > width - 25 ? 'end' : 'middle', distance(tick));
  return svg(
    'svg',
    { width, height, role: 'img', 'aria-label': `${words.charge}: ${ends.join(' → ')}` },
    terrain && heights(),
    [0, 100].map((percent) => rule(used(percent), `${percent}%`)),
    svg('rect', { class: 'reserve', ...reserve }),
    legs.map(charge),
    profileTicks(0, length, width / 70).map(along),
    ends.join('').length < width / 9 && [
      label(left, 12, 'start', ends[0]),
      label(width - right, 12, 'end', ends[1]),
    ],
  );
}

/** With its key and its figures. There is none for a drone that has only a range. */
function flightProfile(plan, delivery, width) {
  if (!data.profiles) {
    return null;
  }
  const { terrain, usable, words } = data.profiles;
  const legs = profileLegs(plan, delivery);
  const ends = [siteName(plan.tree.stops(plan.from[delivery])[0]), deliveryName(delivery)];
  const keys = [terrain && ['ground', 'cruise'], 'charge', 'back', usable < 1 && 'reserve'];
  const key = (kind) => kind && html('span', {}, html('i', { class: kind }), words[kind]);
  const caption = words.caption
    .replace('{climb}', number(legs.reduce((sum, leg) => sum + leg.climb, 0)))
    .replace('{hardest}', `${Math.max(...legs.map((leg) => leg.share))}%`);
  return html(
    'div',
    { class: 'chart profile' },
    drawProfile(legs, ends, width),
    html('p', { class: 'hint key' }, keys.flat().map(key)),
    html('p', { class: 'caption' }, unbroken(caption)),
  );
}

function showLongestFlight(plan) {
  const section = byId('longest');
  section.hidden = !data.profiles || plan.served.length === 0;
  if (!section.hidden) {
    const longest = plan.served.reduce((a, b) => (plan.flight(b) > plan.flight(a) ? b : a));
    const title = html('h3', {}, 'The longest flight');
    fill('longest', title, flightProfile(plan, longest, section.clientWidth));
  }
}
