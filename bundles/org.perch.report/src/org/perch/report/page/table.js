// A table that sorts, filters and pages, so that only a screenful is ever in the document.

const PAGE_ROWS = 10;
const MOST_PRINTED = 2000;
const collator = new Intl.Collator('en', { numeric: true });

class Table {
  page = 0;
  whole = false;

  /** The columns are as those of a Listing. */
  constructor({ id, title, rows, columns, onRow, screenOnly }) {
    Object.assign(this, { rows, shown: rows, columns, onRow, screenOnly });
    this.body = html('tbody', { class: onRow ? 'clickable' : '' });
    this.pager = html('div', { class: 'pager hint' });
    this.headers = this.columns.map((column, index) =>
      html(
        'th',
        { scope: 'col', class: column.numeric ? 'number' : '' },
        html('button', { type: 'button', click: () => this.sortBy(index) }, column.title),
        html('span', { class: 'print-only' }, column.title),
      ),
    );
    this.search = html('input', {
      type: 'search',
      placeholder: 'Find',
      'aria-label': `Find in: ${title}`,
      input: () => this.filter(),
    });
    this.element = html(
      'details',
      { id, class: screenOnly ? 'table screen-only' : 'table' },
      html('summary', {}, html('h3', {}, title, html('small', {}, number(rows.length)))),
      rows.length > PAGE_ROWS && this.search,
      html(
        'div',
        { class: 'scroll' },
        html('table', {}, html('thead', {}, html('tr', {}, this.headers)), this.body),
      ),
      this.pager,
    );
    // On a phone every table is long, so each waits to be opened.
    this.element.open = matchMedia('(min-width: 861px)').matches;
    this.render();
  }

  sortBy(index) {
    const { value, numeric } = this.columns[index];
    const key = (row) => (numeric && !Number.isFinite(value(row)) ? -Infinity : value(row));
    const before = this.headers[index].getAttribute('aria-sort');
    const descending = before ? before === 'ascending' : Boolean(numeric);
    const compare = numeric ? (a, b) => (a > b) - (a < b) : collator.compare;
    this.headers.forEach((header) => header.removeAttribute('aria-sort'));
    this.headers[index].setAttribute('aria-sort', descending ? 'descending' : 'ascending');
    this.rows = this.rows
      .map((row) => [key(row), row])
      .sort(([a], [b]) => (descending ? compare(b, a) : compare(a, b)))
      .map(([, row]) => row);
    this.filter();
  }

  filter() {
    const wanted = this.search.value.trim().toLowerCase();
    const texts = this.columns.filter((column) => !column.numeric);
    const matches = (row) => texts.some(({ value }) => value(row).toLowerCase().includes(wanted));
    this.shown = wanted ? this.rows.filter(matches) : this.rows;
    this.turnTo(0);
  }

  turnTo(page) {
    this.page = page;
    this.render();
  }

  /** For the printed appendix, and back to pages as the reader left them. */
  showWhole(whole) {
    if (!this.screenOnly && whole !== this.whole) {
      [this.element.open, this.wasOpen] = [whole || this.wasOpen, this.element.open];
      this.whole = whole;
      this.render();
    }
  }

  render() {
    const { whole } = this;
    const from = whole ? 0 : this.page * PAGE_ROWS;
    const rows = this.shown.slice(from, from + (whole ? MOST_PRINTED : PAGE_ROWS));
    const to = from + rows.length;
    this.body.replaceChildren(...rows.map((row) => this.row(row)));
    const turn = (label, step, possible) =>
      html(
        'button',
        {
          type: 'button',
          click: () => this.turnTo(this.page + step),
          ...(possible ? {} : { disabled: '' }),
        },
        label,
      );
    const focused = [...this.pager.children].indexOf(document.activeElement);
    this.pager.hidden = rows.length === this.rows.length;
    this.pager.replaceChildren(
      rows.length
        ? `${number(from + 1)}–${number(to)} of ${number(this.shown.length)}`
        : 'Nothing matches',
      turn('Previous', -1, from > 0),
      turn('Next', 1, to < this.shown.length),
    );
    this.pager.children[focused]?.focus();
  }

  /** The first cell is a button, so that the keyboard reaches the row too. */
  row(row) {
    const cells = this.columns.map((column, index) => {
      const text = column.text(row);
      const isButton = index === 0 && this.onRow;
      return html(
        'td',
        { class: `${column.numeric ? 'number' : ''} ${text ? '' : 'empty'}`, 'data-label': column.title },
        isButton ? html('button', { type: 'button', class: 'link' }, text) : text || data.words.none,
      );
    });
    return html('tr', { click: () => this.onRow?.(row) }, cells);
  }
}
