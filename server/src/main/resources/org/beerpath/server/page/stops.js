// The marks on the map: the stops of a trip in order, the best stores for a single stop, waypoints.

import { nameOf } from './words.js';

// In pixels: the marks' sizes, and what each further character widens one by.
const TAKEN_SIDE = 30;
const RANKED_SIDE = 22;
const WAYPOINT_SIDE = 16;
const PIN_SIDE = 30;
const CHARACTER = 7;

/** The turns from straight away from a pin, in radians, in which a mark looks for room. */
const TURNS = [0, 0.8, -0.8, 1.6, -1.6, 2.4, -2.4, Math.PI];

/** The stores at which a trip stops; with no trip yet, those that the visitor chose. */
export const takenStores = ({ visits, rows }) => (visits.length ? visits : rows.filter(({ id }) => id));

export const waypoints = ({ rows }) => rows.filter(({ id, at, problem }) => at && !id && !problem);

export class StopMarks {
  #map;
  #onStores;
  #marks;
  /** The pins and the marks so far, as { point, side }. */
  #solid = [];

  /** onStores(stores) hears of a click on the mark of some stores. */
  constructor(map, onStores) {
    this.#map = map;
    this.#onStores = onStores;
    this.#marks = L.layerGroup().addTo(map);
  }

  /** Marks a trip, clear of its pins. Returns the marks as places to label: { taken, ranked }. */
  show(trip, pins) {
    const { stops, visits } = trip;
    const stores = takenStores(trip);
    this.#marks.clearLayers();
    this.#solid = pins.map((at) => ({ point: this.#pixel(at), side: PIN_SIDE }));
    for (const { at } of waypoints(trip)) {
      const icon = L.divIcon({ className: 'rank waypoint', iconSize: [WAYPOINT_SIDE, WAYPOINT_SIDE] });
      L.marker(at, { icon, interactive: false, keyboard: false }).addTo(this.#marks);
    }
    const number = (store, i) => (stops.length ? stops.findIndex(({ id }) => id === store.id) + 1 : visits.length && i + 1);
    const taken = this.#groups(stores.map((store, i) => ({ ...store, number: number(store, i) }))).map((group) => {
      const html = group.map((store) => store.number).filter(Boolean).join(',') || '•';
      const name = [...new Set(group.map(nameOf))].join(', ');
      const width = TAKEN_SIDE + CHARACTER * (html.length - 1);
      const at = this.#add(group, name, 1000, { html, className: 'rank taken', iconSize: [width, TAKEN_SIDE] });
      this.#solid.push({ point: this.#pixel(at), side: width });
      return { ids: group.map(({ id }) => id), name, at, radius: width / 2 + 2 };
    });
    const ranked = stops.flatMap((stop, i) => {
      if (!stop.at || stop.id === stores[0]?.id) return [];
      const closed = stop.wait > 0;
      const icon = { html: `${i + 1}`, className: closed ? 'rank closed' : 'rank', iconSize: [RANKED_SIDE, RANKED_SIDE] };
      const at = this.#add([stop], nameOf(stop), 500 - 50 * i, icon);
      this.#solid.push({ point: this.#pixel(at), side: RANKED_SIDE });
      return [{ ...stop, at, closed }];
    });
    return { taken, ranked };
  }

  #pixel(at) {
    return this.#map.project(at);
  }

  /** Stops that would hide each other share a mark, as do the visits that one store serves. */
  #groups(stores) {
    const groups = [];
    for (const store of stores.filter(({ at }) => at)) {
      const near = groups.find(([first]) => this.#pixel(first.at).distanceTo(this.#pixel(store.at)) < 0.8 * TAKEN_SIDE);
      if (near) near.push(store);
      else groups.push([store]);
    }
    return groups;
  }

  /** Where a mark can be read: at its store, or else just beside what would hide it. */
  #clear(at, side) {
    const own = this.#pixel(at);
    const hider = (point) => this.#solid.find((other) => other.point.distanceTo(point) < (other.side + side) / 2 - 2);
    const other = hider(own);
    if (!other) return at;
    const away = Math.atan2(own.y - other.point.y, own.x - other.point.x);
    const beside = (turn) => other.point.add(L.point(Math.cos(away + turn), Math.sin(away + turn)).multiplyBy((other.side + side) / 2));
    return this.#map.unproject(TURNS.map(beside).find((point) => !hider(point)) ?? own);
  }

  /** Returns where the mark went. */
  #add(stores, title, zIndexOffset, icon) {
    const at = this.#clear(stores[0].at, icon.iconSize[0]);
    L.marker(at, { icon: L.divIcon(icon), title, keyboard: false, zIndexOffset })
      .on('click', () => this.#onStores(stores))
      .addTo(this.#marks);
    return at;
  }
}
