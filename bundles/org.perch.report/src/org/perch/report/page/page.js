// The data, its numbers and the elements of the page. Strings always become text nodes, never markup.

const byId = (id) => document.getElementById(id);
const data = JSON.parse(byId('data').textContent);

/** The rows that PackedRows.java wrote, as one flat list. */
function unpack({ size, columns }) {
  const flat = new Float64Array(size * columns.length);
  columns.forEach(({ least, step, width, bytes }, column) => {
    const text = atob(bytes);
    for (let row = 0; row < size; row++) {
      let count = 0;
      for (let at = row * width; at < (row + 1) * width; at++) {
        count = 256 * count + text.charCodeAt(at);
      }
      flat[row * columns.length + column] = least + count * step;
    }
  });
  return flat;
}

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

/** A number stays on one line with its unit. */
const unbroken = (text) => text.replace(/(\d) (min|km|m)\b/g, '$1\u00a0$2');

const html = (tag, attributes, ...children) =>
  furnish(document.createElement(tag), attributes, children);
const svg = (tag, attributes, ...children) =>
  furnish(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);
const fill = (id, ...children) => byId(id).replaceChildren(...children.flat(2).filter((c) => c));
const link = (label, click) => html('button', { type: 'button', class: 'link', click }, label);
const terms = (pairs) => pairs.map(([key, value]) => [html('dt', {}, key), html('dd', {}, value)]);

const WHOLE = new Intl.NumberFormat('en', { maximumFractionDigits: 0 });
const SMALL = new Intl.NumberFormat('en', { maximumSignificantDigits: 4 });
const EXACT = new Intl.NumberFormat('en', { maximumSignificantDigits: 12 });

// These round as Notation.java does, so that long columns can be sent as bare numbers.
const number = (value) => (Math.abs(value) >= 1000 ? WHOLE : SMALL).format(value);
const exact = (value) => EXACT.format(value);
const money = (text) =>
  text.replace(/^(-?)(.*)/, (_, sign, sum) => sign + data.words.money.join(sum));
const distance = (value) => number(value) + data.words.unit;

/** The greatest of 1, 2 and 5 times a power of ten that is within a value. */
function roundStep(value) {
  const power = 10 ** Math.floor(Math.log10(value));
  return power * ([5, 2].find((factor) => factor * power <= value) ?? 1);
}
