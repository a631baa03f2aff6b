// Lays the page out for paper before it is printed, and for the screen again afterwards.

/** Sizes of type, as shares of the usual. A sheet takes the largest at which it fits its page. */
const TYPE_SIZES = [1, 0.95, 0.9, 0.85, 0.8, 0.75, 0.7];

const onPaper = () => document.body.classList.contains('paper');

function fitSheet(sheet) {
  const fits = TYPE_SIZES.some((size) => {
    sheet.style.fontSize = `${size}em`;
    drawCharts();
    return sheet.scrollHeight <= sheet.clientHeight && sheet.scrollWidth <= sheet.clientWidth;
  });
  // A third page is better than words that are lost.
  sheet.style.height = fits ? '' : 'auto';
}

function preparePrinting() {
  const sheets = [...document.querySelectorAll('.sheet')];
  let before;
  const turnTo = (medium) => {
    document.body.className = medium;
    document.body.classList.toggle('with-tables', byId('print-tables').checked);
    sheets.forEach((sheet) => sheet.removeAttribute('style'));
    tables.forEach((table) => table.showWhole(onPaper() && byId('print-tables').checked));
    drawCharts();
  };
  window.addEventListener('beforeprint', () => {
    before ??= { bounds: networkMap.movedTo(), selection: view.selection };
    select(null);
    turnTo('paper');
    sheets.forEach(fitSheet);
    networkMap.show(before.bounds);
  });
  window.addEventListener('afterprint', () => {
    turnTo('screen');
    select(before?.selection ?? null);
    networkMap.show(before?.bounds);
    before = undefined;
  });
  byId('print').addEventListener('click', () => window.print());
}
