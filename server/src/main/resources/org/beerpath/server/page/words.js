// Figures and names in words, and the one way that text enters the page.

/** Text is only ever set as textContent, so no name in the data can become markup. */
export function element(tag, className = '', text = '') {
  return Object.assign(document.createElement(tag), { className, textContent: text });
}

export const nameOf = (place) => place.name ?? place.id;

const number = (value, decimals = 0) =>
  value.toLocaleString('en', { maximumFractionDigits: decimals });

export const count = (value, one, many = `${one}s`) => `${number(value)} ${value === 1 ? one : many}`;

export function metres(value) {
  if (value < 999.5) return `${number(value, value < 10 ? 1 : 0)} m`;
  return `${number(value / 1000, value < 10_000 ? 2 : 1)} km`;
}

function duration(value) {
  const seconds = Math.round(value);
  if (seconds < 60) return `${number(value, value < 10 ? 1 : 0)} s`;
  const minutes = seconds < 3600 ? Math.floor(seconds / 60) : Math.round(seconds / 60);
  const [large, small] =
    seconds < 3600
      ? [`${minutes} min`, `${seconds % 60} s`]
      : [`${number(Math.floor(minutes / 60))} h`, `${minutes % 60} min`];
  return small.startsWith('0') ? large : `${large} ${small}`;
}

/** A weight in the network's unit. If the file names none, it is a bare number. */
export function weight(value, unit) {
  if (unit === 'seconds') return duration(value);
  if (unit === 'metres') return metres(value);
  if (unit === 'hops') return count(value, 'hop');
  return value >= 1000 ? number(value, 1) : value.toLocaleString('en', { maximumSignificantDigits: 4 });
}

/** The server's causes are clauses. */
export function sentence(clause) {
  return clause.charAt(0).toUpperCase() + clause.slice(1) + (/[.?]$/.test(clause) ? '' : '.');
}
