// Figures and names in words, and the one way that text enters the page.

/** Text is only ever set as textContent, so no name in the data can become markup. */
export function element(tag, className = '', text = '') {
  return Object.assign(document.createElement(tag), { className, textContent: text });
}

export const byId = (id) => document.getElementById(id);

/** An element with children. */
export function parent(tag, className, ...children) {
  const made = element(tag, className);
  made.append(...children.filter(Boolean));
  return made;
}

export function button(name, text, title, onclick) {
  return Object.assign(element('button', name, text), { type: 'button', name, title, ariaLabel: title, onclick });
}

/** Sets an input's value. One that is right already is left alone, and so is its caret. */
export const fill = (id, value) => byId(id).value === value || (byId(id).value = value);

/** Gives a select its options, as [value, text], in place, so that an open one stays open. */
export function fillOptions(select, options, chosen) {
  select.length = options.length;
  options.forEach(([value, text], i) => {
    const option = select.options[i];
    if (option.text !== text || option.value !== value) Object.assign(option, { value, text });
  });
  if (select.value !== chosen) select.value = chosen;
}

/** Gives a list new items, unless they are the same. The focus stays at its place in the list. */
export function refill(list, items) {
  if (items.length === list.children.length && items.every((item, i) => item.isEqualNode(list.children[i]))) return;
  const focused = [...list.children].findIndex((item) => item.contains(document.activeElement));
  list.replaceChildren(...items);
  items[focused]?.querySelector('button')?.focus();
}

/** Greys a control out while there is a reason, which is written beside it. */
export function block(id, reason) {
  byId(id).disabled = Boolean(reason);
  byId(id).setAttribute('aria-describedby', `${id}-why`);
  byId(`${id}-why`).textContent = reason || '';
}

const ruler = document.createElement('canvas').getContext('2d');

/** In pixels. The font is a weight and a size. */
export function textWidth(text, font) {
  ruler.font = `${font} ${getComputedStyle(document.body).fontFamily}`;
  return Math.ceil(ruler.measureText(text).width);
}

export const capital = (text) => text.charAt(0).toUpperCase() + text.slice(1);

/** A category or an attribute as a traveller would say it. */
export const plain = (name) => (name === 'atm' ? 'cash machine' : name.replaceAll('_', ' '));

export const nameOf = ({ name, label, id }) => name ?? (label && label !== id ? capital(label.replace(/^atm\b/, plain)) : id);

export const kindOf = ({ categories = [] }) => categories.map(plain).join(', ');

/** A place's street and town, as far as its name does not tell them. */
export const whereOf = (place) => (place.address ?? []).filter((part) => !nameOf(place).endsWith(`, ${part}`)).join(', ');

export const aboutOf = (place) => capital([kindOf(place), whereOf(place)].filter(Boolean).join(' · '));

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
  if (seconds >= 2 * 86_400) return count(Math.round(seconds / 86_400), 'day');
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

const DAY_MS = 86_400_000;

/** Local times have no zone, so they are read and shown as if in UTC. */
const instant = (time) => new Date(`${time}Z`);
const dayName = (time, parts) => instant(time).toLocaleDateString('en-GB', { ...parts, timeZone: 'UTC' });

/** A time of day. It has its day too, unless that goes without saying after an earlier time. */
export function clock(time, earlier = time) {
  const gap = instant(time) - instant(earlier);
  const hour = time.slice(11, 16);
  if (time.slice(0, 10) === earlier.slice(0, 10) || (gap < DAY_MS && hour <= '05:00')) return hour;
  return `${dayName(time, gap < 6 * DAY_MS ? { weekday: 'short' } : { day: 'numeric', month: 'short' })} ${hour}`;
}

export const dayOf = (time) => dayName(time, { weekday: 'short', day: 'numeric', month: 'short' }).replace(',', '');

/** When a stop begins, after any wait. Openings are on the minute, and arrivals cut to the second. */
function begins({ arrival, wait }) {
  return new Date(instant(arrival).getTime() + 1000 * (wait + 1)).toISOString().slice(0, 19);
}

/** Any wait for a store to open, in whole minutes or more. */
export const waiting = ({ wait }) => (wait > 0 ? `wait ${duration(60 * Math.ceil(wait / 60))}` : '');

export const hoursInDoubt = ({ hours_status: status }) => status === 'absent' || status === 'not_understood';

/** What a store's hours mean for a stop. */
export function opening(visit) {
  if (visit.hours_status === 'absent') return 'hours unknown, so taken as open';
  if (visit.hours_status === 'not_understood') return `hours not understood, so taken as open: ${visit.hours}`;
  if (!visit.closes) return visit.wait > 0 ? `opens ${clock(begins(visit), visit.arrival)}` : 'always open';
  if (visit.wait === 0) return `closes ${clock(visit.closes, visit.arrival)}`;
  return `open ${clock(begins(visit), visit.arrival)}–${clock(visit.closes, begins(visit))}`;
}

/** The server's causes are clauses. */
export function sentence(clause) {
  return capital(clause) + (/[.?]$/.test(clause) ? '' : '.');
}
