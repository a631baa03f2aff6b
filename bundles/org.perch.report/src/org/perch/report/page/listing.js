// The listings of a result, as ReportListings.java writes them: labelled columns over numbered rows.

/** The columns that come without values, because they can be read off the network. */
const KNOWN = {
  STATION: siteName,
  TERMINAL: siteName,
  FAILED_SITE: siteName,
  HUB: (site, plan) => siteName(plan.tree.stops(site)[0]),
  VIA: (site, plan) => way(plan.tree.stops(site).slice(1, -1)),
  DELIVERY: deliveryName,
  FLOWN_FROM: (delivery, plan) => siteName(plan.tree.stops(plan.from[delivery])[0]),
  LAST_STOP: (delivery, plan) => siteName(plan.from[delivery]),
  FLIGHT: (delivery, plan) => plan.flight(delivery),
  MINUTES: (delivery, plan) => plan.minutes(delivery),
  CHARGING_STOPS: (delivery, plan) =>
    plan.from[delivery] === NONE ? NaN : plan.tree.stops(plan.from[delivery]).length - 1,
  WHY_UNSERVED: (delivery, plan) => plan.whyNotFlown(delivery),
  WHY_BY_GROUND: (delivery, plan) => plan.whyNotFlown(delivery),
  LEAST_RADIUS: (delivery) => data.reasons[delivery]?.[1] ?? NaN,
  UNPROTECTED_AT: (delivery) => siteName(data.unprotected[delivery]),
  DEMAND: (delivery) => deliveries.demand[delivery],
};

/** How each kind of number is written, where the data has no text for it. */
const FORMAT = {
  NUMBER: number,
  COST: (value) => money(exact(value)),
  MONEY: (value) => money(number(value)),
  LENGTH: distance,
  MINUTES: (value) => `${Math.round(value * 10) / 10} min`,
  RADIUS: (value) => exact(value) + data.words.unit,
};

class Listing {
  /** A column has a title, value(row) to sort by, and text(row), which is empty for no value. */
  constructor({ rows, size, columns }, plan) {
    this.rows = rows ?? range(size);
    const positions = rows && new Map(rows.map((row, position) => [row, position]));
    const at = (row) => (positions ? positions.get(row) : row);
    this.columns = columns.map(({ key, title, kind, numbers, texts, textOf }) => {
      const sentText = texts && ((row) => texts[textOf[at(row)]]);
      const sentNumber = numbers && ((row) => numbers[at(row)] ?? NaN);
      const value = sentNumber ?? sentText ?? ((row) => KNOWN[key](row, plan));
      const numeric = kind !== 'TEXT';
      const written = (row) => (Number.isFinite(value(row)) ? FORMAT[kind](value(row)) : '');
      return { key, title, numeric, value, text: sentText ?? (numeric ? written : value) };
    });
    this.column = Object.fromEntries(this.columns.map((column) => [column.key, column]));
  }

  /** What a row has besides its name, as pairs of a label and a text. */
  facts(row) {
    return this.columns
      .slice(1)
      .map((column) => [column.title, column.text(row)])
      .filter(([, text]) => text);
  }

  /** Some rows, with the greatest value of a column first. */
  descending(rows, key) {
    const { value } = this.column[key] ?? { value: () => 0 };
    return [...rows].sort((a, b) => value(b) - value(a));
  }
}
