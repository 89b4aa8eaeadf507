// The stops that the visitor asks for, and the rules of what goes together. A stop is
// { category, via }: any store of the category (of all, if that is empty), unless via is the id of
// the one store that the visitor chose. A waypoint is in the same list, as { place }.

import { nameOf } from './words.js';

const MOST_STOPS = 8;
const MOST_IN_ANY_ORDER = 5;
const MOST_WAYPOINTS = 25;
export const MOST_ROWS = MOST_STOPS + MOST_WAYPOINTS;

export const anyStore = () => ({ category: '', via: '' });
export const isWaypoint = (stop) => 'place' in stop;
export const storeStops = (stops) => stops.filter((stop) => !isWaypoint(stop));
export const altered = (stops, i, fields) => stops.map((stop, j) => (j === i ? { ...stop, ...fields } : stop));
export const released = (stops) => stops.map((stop) => (stop.via ? { ...stop, via: '' } : stop));

/** Why each thing cannot be added to a trip as it is. The reason is falsy where it can. */
export function obstacles({ stops, any_order, range, reach, depart, power }) {
  const stores = storeStops(stops);
  const waypoints = stops.length - stores.length;
  const inAnyOrder = `Any order works for up to ${MOST_IN_ANY_ORDER} stops.`;
  return {
    stop:
      (range && stores.length > 0 && 'With a range, the stops are chosen for you.') ||
      (any_order && stores.length >= MOST_IN_ANY_ORDER && inAnyOrder) ||
      (stores.length >= MOST_STOPS && `A trip has up to ${MOST_STOPS} stops.`),
    waypoint:
      (any_order && 'Places to pass need a fixed order.') ||
      (waypoints >= MOST_WAYPOINTS && `A trip passes up to ${MOST_WAYPOINTS} places.`),
    any_order: (waypoints > 0 && 'Places to pass need a fixed order.') || (stores.length > MOST_IN_ANY_ORDER && inAnyOrder),
    range:
      ((stores.length > 1 || stores[0]?.via) && 'A range needs one kind of stop, and no chosen store.') ||
      (reach && 'A range does not go with a limit on the first stop.'),
    reach: (range || stores.length === 0) && 'This limit needs a stop, and no range.',
    power: depart && 'Charging time does not go with a time of leaving.',
    depart: range && power && 'A time of leaving does not go with charging time.',
  };
}

/**
 * The stops with a chosen store, or else a refusal. The store takes the row that it serves, or one
 * that it fits and that has no store yet, or else a new one. With swap, it may also replace the
 * store of a single stop, as in choosing among the best.
 */
export function withStore(state, store, swap) {
  const { stops, range } = state;
  const { id, categories, row } = store;
  const refuse = (reason) => ({ refusal: `${nameOf(store)} was not added. ${reason}` });
  if (range) return refuse('With a range, the stops are chosen for you.');
  if (stops[row] && !isWaypoint(stops[row])) return { stops: altered(stops, row, { via: id }) };
  if (stops.some(({ via }) => via === id)) return refuse('It is a stop already.');
  const ofItsKind = ({ category }) => categories.includes(category);
  const ofAnyKind = ({ category }) => category === '';
  const single = swap && storeStops(stops).length === 1;
  const fits = [ofItsKind, ofAnyKind].map((fit) => stops.findIndex((stop) => fit(stop) && (single || !stop.via)));
  const i = fits.find((found) => found >= 0);
  if (i !== undefined) return { stops: altered(stops, i, { via: id }) };
  const full = obstacles(state).stop;
  return full ? refuse(`${full} Remove one first.`) : { stops: [...stops, { category: categories[0] ?? '', via: id }] };
}

/** The visitor's own clock, to the minute. */
export function now() {
  const time = new Date();
  return new Date(time - time.getTimezoneOffset() * 60_000).toISOString().slice(0, 16);
}

export const departure = ({ depart }) => (depart === 'now' ? now() : depart);

/** The categories of the stops; none if any store may serve. */
export function categoriesOf({ stops }) {
  const categories = storeStops(stops).map(({ category }) => category);
  return categories.includes('') ? [] : categories;
}

/** The parameters that select the stores to draw, and say when to ask whether they are open. */
export function storesQuery(state) {
  const { where, known_hours, depart } = state;
  return { category: categoriesOf(state), where, known_hours: depart && known_hours, depart: departure(state) };
}

function rowOf(stop) {
  if (isWaypoint(stop)) return `place:${stop.place}`;
  return stop.via ? `store:${stop.via}` : `category:${stop.category}`;
}

/** The parameters of a trip, as PageTrip.java reads them. */
export function tripQuery(state) {
  const { from, to, stops, any_order, reach, range, start_range, power } = state;
  const stores = storeStops(stops);
  const category = stores.length === 1 ? stores[0].category : '';
  const tank = range && { range: `${range}km`, start_range: start_range && `${start_range}km`, power };
  return { ...storesQuery(state), from, to, stop: stops.map(rowOf), category, order: any_order && 'any', reach, ...tank };
}
