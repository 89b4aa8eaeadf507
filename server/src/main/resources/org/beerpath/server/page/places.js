// The stores and vertices in view, and as many names of all kinds as fit without overlapping.

import { Names, along, around } from './names.js';
import { element, kindOf, nameOf, parent, textWidth } from './words.js';

const LONGEST_LABEL = 220;
const NAMED_STORES = 40;

// As in style.css: each kind's font, its padding and height, and the radius of its mark.
const KINDS = {
  taken: { font: 'bold 13px', padding: 8, height: 24 },
  stop: { font: 'bold 12px', padding: 3, height: 16, radius: 12 },
  store: { font: '12px', padding: 3, height: 16, radius: 6 },
  vertex: { font: '11px', padding: 3, height: 16, radius: 4 },
};
const PIN_RADIUS = 16;

const OPEN = { color: '#a8741f', fillColor: '#fbd68f', fillOpacity: 1 };
const CLOSED = { color: '#b3aca0', fillColor: '#e4e0d7', fillOpacity: 1, className: 'closed' };

function tooltip(store) {
  const notes = [store.name && kindOf(store), store.closed && 'Closed when you leave', store.hours].filter(Boolean);
  return parent('span', '', nameOf(store), ...notes.map((note) => element('small', '', note)));
}

export class Places {
  #map;
  #marks;
  #labels;
  #stores = [];
  #vertices = [];
  #towns = [];
  #streets = [];

  constructor(map) {
    this.#map = map;
    this.#marks = L.layerGroup().addTo(map);
    this.#labels = L.layerGroup().addTo(map);
  }

  show({ stores, vertices, towns, streets }) {
    this.#towns = towns;
    this.#streets = streets;
    this.#stores = stores;
    this.#vertices = vertices;
    this.#marks.clearLayers();
    for (const { at } of vertices) {
      const style = { radius: 3, color: '#a39884', weight: 1.5, fillColor: '#fff', fillOpacity: 1 };
      L.circleMarker(at, { ...style, pane: 'places', interactive: false }).addTo(this.#marks);
    }
    const radius = stores.length > 300 ? 2 : stores.length > NAMED_STORES ? 3 : 5;
    for (const store of stores) {
      const look = store.closed ? CLOSED : OPEN;
      L.circleMarker(store.at, { ...look, radius, weight: radius / 4, pane: 'places' })
        .bindTooltip(() => tooltip(store), { direction: 'top' })
        .on('click', ({ originalEvent }) => (originalEvent.store = store)) // for the map, which hears it next
        .addTo(this.#marks)
        .getElement()
        .setAttribute('tabindex', -1); // its tooltip would make it a stop of the Tab key
    }
  }

  /** The vertex that is drawn within a few pixels of a point, if any. */
  vertexNear(at) {
    const pixel = this.#map.latLngToContainerPoint(at);
    const gap = (vertex) => pixel.distanceTo(this.#map.latLngToContainerPoint(vertex.at));
    return this.#vertices.filter((vertex) => gap(vertex) <= 10).sort((a, b) => gap(a) - gap(b))[0];
  }

  /** Names go greedily, the most important first, each on a free side. Only stops may cover a way. */
  label({ taken, stops, pins, lines }) {
    const pixel = (at) => this.#map.latLngToContainerPoint(at);
    const view = L.bounds([0, 0], this.#map.getSize());
    const seen = new Set(taken.flatMap(({ ids }) => ids));
    const others = [
      ...stops.map((place) => [place, 'stop']),
      ...(this.#stores.length > NAMED_STORES ? [] : this.#stores).map((place) => [place, 'store']),
      ...this.#vertices.map((place) => [place, 'vertex']),
    ].filter(([place]) => place.at && !seen.has(place.id) && seen.add(place.id));
    const places = [...taken.map((place) => [place, 'taken']), ...others].map(([place, kind]) => ({
      place,
      kind,
      point: pixel(place.at),
      radius: place.radius ?? KINDS[kind].radius,
    }));
    const pinPoints = pins.map(pixel);
    const used = [
      ...pinPoints.map((point) => around(point, PIN_RADIUS)),
      ...places.map(({ point, radius }) => around(point, radius)),
      ...this.#controls(),
    ];
    // The name of one of the trip's stops may, if need be, cover anything but these.
    const vital = used.slice(0, pins.length + taken.length);
    const ways = lines.flatMap((line) => along(line.map(pixel), view));
    this.#labels.clearLayers();
    const names = new Names(this.#map, this.#labels, used, ways);
    const name = ({ place, kind, point, radius }) => {
      const pinned = pinPoints.some((pin) => pin.distanceTo(point) < 2);
      const gap = Math.max(radius, pinned ? PIN_RADIUS : 0) + 1;
      const sides = this.#sides(nameOf(place), kind, point, gap);
      const fitting = sides.filter((box) => view.contains(box));
      const free = fitting.filter((box) => !used.some((other) => other.overlaps(box)));
      const offTheWay = (box) => !ways.some((step) => box.intersects(around(step, 4)));
      let box = free.find(offTheWay) ?? (kind === 'stop' ? free[0] : undefined);
      if (kind === 'taken') {
        const tolerable = fitting.filter((side) => !vital.some((other) => other.overlaps(side)));
        box ??= tolerable.find(offTheWay) ?? free[0] ?? tolerable[0];
        if (taken.length === 1) box ??= fitting[0] ?? sides[0];
        if (box) vital.push(box);
      }
      if (box) {
        used.push(box);
        this.#write(place, kind, box.min.subtract(point), box.getSize().x);
      }
    };
    const large = ({ kind }) => kind === 'city' || kind === 'town';
    this.#towns.filter(large).forEach((town) => names.town(town));
    places.slice(0, taken.length).forEach(name);
    this.#towns.filter((town) => !large(town)).forEach((town) => names.town(town));
    places.slice(taken.length).forEach(name);
    names.streets(this.#streets);
  }

  /** The boxes of the search and the map's controls, which would hide a name. */
  #controls() {
    const { x, y } = this.#map.getContainer().getBoundingClientRect();
    return [...document.querySelectorAll('#name, .leaflet-control')]
      .map((control) => control.getBoundingClientRect())
      .map(({ left, top, right, bottom }) => L.bounds([left - x, top - y], [right - x, bottom - y]));
  }

  #sides(text, kind, point, gap) {
    const { font, padding, height } = KINDS[kind];
    const width = Math.min(LONGEST_LABEL, textWidth(text, font) + 2 * padding + 1);
    return [
      [-width / 2, -gap - height],
      [-width / 2, gap],
      [gap, -height / 2],
      [-gap - width, -height / 2],
      [gap / 2, -gap - height],
      [gap / 2, gap],
      [-gap / 2 - width, -gap - height],
      [-gap / 2 - width, gap],
    ].map((corner) => L.bounds(point.add(corner), point.add(corner).add([width, height])));
  }

  #write(place, kind, offset, width) {
    const html = element('span', '', nameOf(place));
    const [left, top] = [offset.x, offset.y].map((pixels) => `${Math.round(pixels)}px`);
    Object.assign(html.style, { left, top, width: `${width}px` });
    const className = `label ${kind}${place.closed ? ' closed' : ''}`;
    const icon = L.divIcon({ html, className, iconSize: [0, 0] });
    const pane = kind === 'taken' ? 'tooltipPane' : 'shadowPane';
    L.marker(place.at, { icon, pane, interactive: false, keyboard: false }).addTo(this.#labels);
  }
}
