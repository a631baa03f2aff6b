// The front: length or demand against cost, with a point for each plan.

const CHART = { right: 30, top: 28, bottom: 40 };
/** The width of a digit on an axis, at most. */
const DIGIT = 7.5;

/** Maps values onto pixels, with a margin and round ticks. */
function axis(values, from, to, tickCount, leastStep) {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const span = most - least || most || 1;
  const [low, high] = [least - span / 25, most + span / 25];
  const step = Math.max(leastStep, roundStep(span / tickCount));
  const first = Math.max(0, Math.ceil(low / step));
  return {
    at: (value) => from + ((value - low) / (high - low)) * (to - from),
    ticks: range(Math.floor(high / step) - first + 1).map((i) => (first + i) * step),
  };
}

function drawChart(chosen, choose) {
  const { plans } = data;
  const { right, top, bottom } = CHART;
  const [width, height] = [byId('chart').clientWidth, onPaper() ? 190 : 270];
  const costs = plans.map((plan) => plan.cost);
  const values = plans.flatMap((plan) => [plan.value, plan.valueBound || plan.value]);
  const y = axis(values, height - bottom, top, 4, 0);
  const left = 12 + DIGIT * Math.max(...y.ticks.map((tick) => exact(tick).length));
  // Rounding a step down can more than double the ticks.
  const fitting = (width - left - right) / (DIGIT * (number(costs.at(-1)).length + 2)) / 2.5;
  const x = axis(costs, left, width - right, Math.min(6, fitting), costs.every(Number.isInteger) ? 1 : 0);
  const label = (x, y, anchor, text) => svg('text', { x, y, 'text-anchor': anchor }, text);
  const steps = plans.map(
    (plan, i) => `${i ? 'H' : 'M'}${x.at(plan.cost)}${i ? 'V' : ' '}${y.at(plan.value)}`,
  );
  const radius = plans.length > 50 ? 3.5 : 5;
  const point = (plan, i) => {
    const [cx, cy] = [x.at(plan.cost), y.at(plan.value)];
    const text = `${plan.title}. ${plan.badge}.`;
    const keydown = (event) => {
      const step = { ArrowLeft: -1, ArrowRight: 1, Enter: 0, ' ': 0 }[event.key];
      if (plans[i + step]) {
        event.preventDefault();
        choose(i + step);
        byId(`point-${i + step}`).focus();
      }
    };
    return svg(
      'g',
      {
        id: `point-${i}`,
        class: plan.good ? 'point good' : 'point',
        'aria-pressed': i === chosen,
        role: 'button',
        tabindex: 0,
        click: () => choose(i),
        keydown,
      },
      svg('title', {}, text),
      svg('circle', { class: 'halo', cx, cy, r: 2 * radius }),
      svg('circle', { class: 'dot', cx, cy, r: radius }),
    );
  };
  const doubt = (plan) =>
    svg('path', {
      class: 'doubt',
      d: `M${x.at(plan.cost)} ${y.at(plan.value)}V${y.at(plan.valueBound)}`,
    });
  fill('front-question', data.chart.question);
  fill('chart-key', plans.some((plan) => !plan.good) && data.chart.bars);
  fill(
    'chart',
    svg(
      'svg',
      {
        width,
        height,
        role: 'group',
        'aria-label': data.chart.title,
      },
      y.ticks.map((value) => [
        svg('path', { class: 'grid', d: `M${left} ${y.at(value)}H${width - right}` }),
        label(left - 8, y.at(value) + 4, 'end', exact(value)),
      ]),
      x.ticks.map((value) => [
        svg('path', { class: 'grid', d: `M${x.at(value)} ${top}V${height - bottom}` }),
        label(x.at(value), height - bottom + 17, 'middle', exact(value)),
      ]),
      label(0, 14, 'start', data.chart.axis),
      label((left + width - right) / 2, height - 4, 'middle', data.chart.costAxis),
      plans.filter((plan) => !plan.good && plan.valueBound).map(doubt),
      svg('path', { class: 'steps', d: steps.join('') }),
      plans.map(point),
    ),
  );
}

/** Says what the chosen plan gains and costs against its neighbours. */
function showTrade(index, choose) {
  const { plans } = data;
  const plan = plans[index];
  const step = ({ to, title, text }) => [
    html(
      'p',
      { class: 'eyebrow' },
      link(to < index ? `← ${title}` : `${title} →`, () => choose(to)),
    ),
    html('p', {}, text),
  ];
  fill(
    'trade',
    html('p', { class: 'eyebrow' }, `Shown below: plan ${index + 1} of ${plans.length}`),
    html('h3', {}, plan.title),
    plan.steps.map(step),
    html('p', { class: 'hint screen-only' }, 'Click a point to see its plan on the map.'),
  );
}
