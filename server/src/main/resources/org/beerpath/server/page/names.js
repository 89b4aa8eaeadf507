// The names of towns and streets. They take the room that the trip's own labels leave.

import { element, textWidth } from './words.js';

// As in style.css. A name keeps a margin free around it, so that small places do not crowd the map.
// Where its point is taken, it may stand aside by one of the gaps.
const TOWNS = {
  city: { font: 'bold 15px', margin: 10, gaps: [8, 20, 40] },
  town: { font: 'bold 15px', margin: 10, gaps: [8, 20, 40] },
  village: { font: 'bold 13px', margin: 8, gaps: [8, 20] },
};
const TOWN_PART = { font: '12px', margin: 26, gaps: [] };
const STREET_FONT = '11px';
const HEIGHT = 16;

/** In pixels: the spacing of points along a street, and how far it may bend under its name. */
const STEP = 8;
const BEND = 4;

export const around = (point, radius) => L.bounds(point.subtract([radius, radius]), point.add([radius, radius]));

/** Points every few pixels along the part of a line that is in view. */
export function along(points, view) {
  return points.slice(1).flatMap((point, i) => {
    const [from, to] = L.LineUtil.clipSegment(points[i], point, view) || [];
    const steps = from ? Math.ceil(from.distanceTo(to) / STEP) : 0;
    return Array.from({ length: steps }, (_, n) => from.add(to.subtract(from).multiplyBy(n / steps)));
  });
}

/** The stretches of a line that are straight and of a length, those nearest its middle first. */
function straights(points, length) {
  const found = [];
  for (let first = 0, last = 0; first < points.length; first += 2) {
    while (last < points.length && (last <= first || points[first].distanceTo(points[last]) < length)) last++;
    const [from, to] = [points[first], points[last]];
    if (!to) break;
    const straight = points.slice(first, last).every((point) => L.LineUtil.pointToSegmentDistance(point, from, to) <= BEND);
    if (straight && from.distanceTo(to) < length + 2 * STEP) found.push({ from, to, off: Math.abs(first + last - points.length) });
  }
  return found.sort((a, b) => a.off - b.off);
}

/** Places names for one view. used holds the boxes that are taken, and gains those of the names. */
export class Names {
  #map;
  #layer;
  #view;
  #used;
  #ways;

  /** ways are points along the trip, which no name covers if it can help it. */
  constructor(map, layer, used, ways) {
    this.#map = map;
    this.#layer = layer;
    this.#view = L.bounds([0, 0], map.getSize());
    this.#used = used;
    this.#ways = ways.map((point) => around(point, 4));
  }

  /** A town's name stands on its point, or else as near to it as there is room. */
  town({ name, kind, at }) {
    const { font, margin, gaps } = TOWNS[kind] ?? TOWN_PART;
    const half = L.point(textWidth(name, font) / 2 + 2, HEIGHT / 2);
    const point = this.#map.latLngToContainerPoint(at);
    const beside = (gap) => [[half.x + gap, 0], [-half.x - gap, 0], [0, -half.y - gap], [0, half.y + gap]];
    const shifts = [[0, 0], ...gaps.flatMap(beside)];
    const boxAt = (centre, pad = 0) => L.bounds(centre.subtract(half).subtract([pad, pad]), centre.add(half).add([pad, pad]));
    const fits = (centre) => this.#isFree(boxAt(centre)) && (kind in TOWNS || this.#isFree(boxAt(centre, margin)));
    const centre = this.#view.contains(point) && shifts.map((shift) => point.add(shift)).find(fits);
    if (!centre) return;
    this.#used.push(boxAt(centre, Math.min(margin, 8)));
    this.#write(name, `settlement ${kind}`, centre, 0);
  }

  /** Each street's name lies once along a straight stretch of it, or else beside the trip's line. */
  streets(streets) {
    const named = new Set();
    for (const { name, line } of streets) {
      if (named.has(name)) continue;
      const points = along(line.map((at) => this.#map.latLngToContainerPoint(at)), this.#view);
      const stretches = straights(points, textWidth(name, STREET_FONT));
      if ([0, 14, -14].some((aside) => stretches.some((stretch) => this.#street(name, stretch, aside)))) named.add(name);
    }
  }

  #street(name, { from, to }, aside) {
    const step = to.subtract(from);
    const shift = L.point(step.y, -step.x).multiplyBy(aside / from.distanceTo(to));
    const middle = from.add(step.divideBy(2));
    if (aside && !this.#ways.some((box) => box.intersects(around(middle, 4)))) return false;
    const ends = [from.add(shift), to.add(shift)];
    const boxes = [...along(ends, this.#view), ...ends].map((point) => around(point, 5));
    if (!boxes.every((box) => this.#isFree(box))) return false;
    this.#used.push(...boxes.map((box) => box.pad(0.4)));
    this.#write(name, 'street', middle.add(shift), Math.atan(step.y / step.x));
    return true;
  }

  #isFree(box) {
    const meets = (other) => other.overlaps(box);
    return this.#view.contains(box) && !this.#used.some(meets) && !this.#ways.some(meets);
  }

  #write(name, className, centre, angle) {
    const html = element('span', '', name);
    html.style.transform = `translate(-50%, -50%) rotate(${angle}rad)`;
    const icon = L.divIcon({ html, className: `label ${className}`, iconSize: [0, 0] });
    const at = this.#map.containerPointToLatLng(centre);
    L.marker(at, { icon, pane: 'shadowPane', interactive: false, keyboard: false }).addTo(this.#layer);
  }
}
