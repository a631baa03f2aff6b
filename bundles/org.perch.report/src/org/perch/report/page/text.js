// Numbers as words, and elements. Strings always become text nodes, never markup.

const byId = (id) => document.getElementById(id);
const data = JSON.parse(byId('data').textContent);

function furnish(node, attributes, children) {
  for (const [key, value] of Object.entries(attributes)) {
    if (typeof value === 'function') {
      node.addEventListener(key, value);
    } else {
      node.setAttribute(key, value);
    }
  }
  node.append(...children.flat(2).filter((child) => child));
  return node;
}

const html = (tag, attributes, ...children) =>
  furnish(document.createElement(tag), attributes, children);
const svg = (tag, attributes, ...children) =>
  furnish(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);
const fill = (id, ...children) => byId(id).replaceChildren(...children.flat(2).filter((c) => c));
const link = (label, click) => html('button', { type: 'button', class: 'link', click }, label);
const terms = (pairs) => pairs.map(([key, value]) => [html('dt', {}, key), html('dd', {}, value)]);

const WHOLE = new Intl.NumberFormat('en', { maximumFractionDigits: 0 });
const SMALL = new Intl.NumberFormat('en', { maximumSignificantDigits: 4 });
const UNIT = data.space === 'geographic' ? ' km' : '';
const DECIMALS = Math.min(12, Math.max(0, Math.ceil(1.5 - Math.log10(data.radius))));
const LENGTH = new Intl.NumberFormat('en', {
  minimumFractionDigits: DECIMALS,
  maximumFractionDigits: DECIMALS,
});

const number = (value) => (Math.abs(value) >= 1000 ? WHOLE : SMALL).format(value);
const distance = (value) => LENGTH.format(value) + UNIT;
const count = (n, one, many = one + 's') => `${WHOLE.format(n)} ${n === 1 ? one : many}`;
const deliveriesText = (n) => count(n, 'delivery', 'deliveries');
const capital = (text) => text.charAt(0).toUpperCase() + text.slice(1);

/** Never rounds a part to all or to nothing. */
function percent(part, whole) {
  const share = whole > 0 ? (100 * part) / whole : 100;
  if (share > 0 && share < 0.05) {
    return '<0.1%';
  }
  return `${share < 100 - 1e-9 ? Math.min(99.9, +share.toFixed(1)) : +share.toFixed(1)}%`;
}

/** The greatest of 1, 2 and 5 times a power of ten that is within a value. */
function roundStep(value) {
  const power = 10 ** Math.floor(Math.log10(value));
  return power * ([5, 2].find((factor) => factor * power <= value) ?? 1);
}
