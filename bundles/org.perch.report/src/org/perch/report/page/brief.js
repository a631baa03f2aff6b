// The words of the first two pages. Brief.java and KeyFigures.java make them, and this lays them out.

/** Where the money goes: the total cost as one bar, with a key. */
function spendingBar(spending) {
  const tint = (ink) => `background: ${INK[ink]}`;
  const piece = ({ ink, share, text }) =>
    html('span', { style: `${tint(ink)}; flex: ${share}`, title: text });
  const key = ({ ink, text }) => html('li', {}, html('span', { style: tint(ink) }), text);
  return html(
    'div',
    { id: 'spending' },
    html('div', {}, spending.map(piece)),
    html('ul', {}, spending.map(key)),
  );
}

/** A heading, its sentences, any picture and its list. Sites are numbered, as they are on the map. */
function passage({ title, text, items }, onSite, picture) {
  const item = (one) =>
    html(
      'li',
      {},
      one.site === NONE ? html('b', {}, one.lead) : link(one.lead, () => onSite(one.site)),
      html('span', {}, one.text),
    );
  const numbered = items.some((one) => one.site !== NONE);
  return [
    html('h3', {}, title),
    html('p', {}, unbroken(text)),
    picture,
    items.length > 0 && html(numbered ? 'ol' : 'ul', { class: 'items' }, items.map(item)),
  ];
}

function showFirstPage({ figures, brief, spending }, onSite) {
  const tile = ({ label, text, caption }) =>
    html(
      'div',
      { class: 'figure' },
      html('span', { class: 'eyebrow' }, label),
      html('b', {}, text),
      html('span', { class: 'hint' }, caption),
    );
  const section = (id, words, more) => words && html('section', { id }, passage(words, onSite, more));
  const cost = section('cost', brief.cost, spending && spendingBar(spending));
  const leftOut = section('left-out', brief.leftOut);
  const failures = section('failures', brief.failures);
  fill('lead', unbroken(byId('lead').textContent));
  fill('figures', figures.filter(({ place }) => place === 'TILE').map(tile));
  fill('brief', data.view === 'outages' ? [failures, leftOut, cost] : [cost, leftOut, failures]);
}

function showSecondPage(plan) {
  const { figures, brief, good, badge, proof } = plan;
  const pairsAt = (wanted) =>
    figures
      .filter(({ place }) => place === wanted)
      .map(({ label, text, note }) => [label, note ? [html('b', {}, text), ` ${note}`] : text]);
  fill('details', terms(pairsAt('DETAIL')));
  byId('details').parentElement.hidden = !byId('details').hasChildNodes();
  byId('fleet').hidden = !brief.fleet;
  fill('fleet', brief.fleet && passage(brief.fleet));
  showCoverage(plan);
  showHubLoads(plan);
  showStops(plan);
  fill('workings', brief.workings);
  fill('proof', html('span', { class: good ? 'badge good' : 'badge' }, badge), proof);
  fill('scores', terms(pairsAt('METHOD')));
}

/** The first few notes, where the appendix has them all. */
function showSettings() {
  const shown = data.notes.slice(0, MOST_NOTES_SHOWN);
  const more = data.notes.length - shown.length;
  const row = (pair) => html('dl', { class: 'facts' }, terms([pair]));
  fill('settings', Object.entries(data.settings).map(row));
  fill(
    'notes',
    shown.length > 0 && [
      html('h3', {}, 'Worth knowing'),
      html(
        'ul',
        {},
        shown.map((note) => html('li', {}, note)),
      ),
      more > 0 && html('p', { class: 'hint' }, `The appendix has ${number(more)} more.`),
    ],
  );
}
