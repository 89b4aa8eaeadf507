// The page's state, kept after the # of its address, so that the address restores the view.
// The first stop is category and via, the second category2 and via2, and so on; a waypoint is place.

import { MOST_ROWS, isWaypoint } from './errand.js';

const ENDS = ['from', 'to'];
const OPTIONS = ['profile', 'any_order', 'depart', 'known_hours', 'reach', 'range', 'start_range', 'power', 'corridor'];
// These make no step in the history. Only links of release 0.2.0 have a view, which is zoom/y/x.
const LOOKS = ['area', 'view', 'background'];

// Safari throws if the address is replaced too often, as it would be during a drag.
const DELAY_MS = 150;
let timer;
let pending; // the link that is still to be written
let knownHash; // as last read or written here

const numbered = (name, i) => (i === 0 ? name : `${name}${i + 1}`);

export function readLink() {
  pending = null;
  knownHash = location.hash;
  const given = new URLSearchParams(knownHash.slice(1));
  const read = (field) => given.get(field) ?? '';
  const stops = [];
  for (let i = 0; i < MOST_ROWS; i++) {
    const [category, via, place] = ['category', 'via', 'place'].map((name) => numbered(name, i));
    if (given.has(place)) stops.push({ place: read(place) });
    else if (i === 0 || given.has(category)) stops.push({ category: read(category), via: read(via) });
    else break;
  }
  const fields = [...ENDS, ...OPTIONS, ...LOOKS].map((field) => [field, read(field)]);
  return { ...Object.fromEntries(fields), stops, where: given.getAll('where') };
}

export function linkTo(state) {
  const given = new URLSearchParams();
  const write = (field, value) => value && given.append(field, value);
  ENDS.forEach((field) => write(field, state[field]));
  state.stops.forEach((stop, i) => {
    if (isWaypoint(stop)) given.set(numbered('place', i), stop.place);
    else if (stop.category || i > 0) given.set(numbered('category', i), stop.category);
    write(numbered('via', i), stop.via);
  });
  state.where.forEach((condition) => write('where', condition));
  [...OPTIONS, ...LOOKS].forEach((field) => write(field, state[field]));
  const hash = String(given).replace(/%2C|%2F|%3A/g, decodeURIComponent);
  return `${location.origin}${location.pathname}${hash && '#'}${hash}`;
}

function flush() {
  // An unknown hash is a new link, whose hashchange event is still to come.
  if (pending && location.hash === knownHash) {
    history.replaceState(null, '', pending);
    knownHash = location.hash;
  }
  pending = null;
}

/** Amends the present step of the history, after a moment. */
export function writeLink(state) {
  pending = linkTo(state);
  clearTimeout(timer);
  timer = setTimeout(flush, DELAY_MS);
}

/** Adds a step to the history, unless the trip is the same. Returns whether it did. */
export function pushLink(state) {
  flush();
  const link = linkTo(state);
  if (link === location.href) return false;
  history.pushState(null, '', link);
  knownHash = location.hash;
  return true;
}
