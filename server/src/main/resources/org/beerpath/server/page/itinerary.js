// A route in order: its stops with their times and charge, and the way between them.

import { isWaypoint } from './errand.js';
import { byId, clock, count, element, kindOf, metres, nameOf, opening, parent, refill, waiting, weight, whereOf } from './words.js';

const LISTED_STEPS = 2000;

function row(mark, name, time, ...notes) {
  const given = notes.filter(Boolean).map((note) => (note instanceof Node ? note : element('span', '', note)));
  const about = given.length > 0 && parent('small', '', ...given.flatMap((note, i) => (i ? [' · ', note] : [note])));
  return parent('li', '', mark, name, element('span', 'time', time), about);
}

/** What is left of the range on arrival and on leaving, in words and as a bar. */
function charge({ range_on_arrival: before, range_on_leaving: after, charging, power_kw: power }, range, unit) {
  const full = 1000 * range;
  const bar = parent('span', 'bar', element('span', 'before'), element('span', 'added'));
  bar.firstChild.style.width = `${(100 * before) / full}%`;
  bar.lastChild.style.width = `${(100 * (after - before)) / full}%`;
  const left = (length) => `${metres(length)} (${Math.round((100 * length) / full)}%)`;
  const time = charging > 0 ? `, after ${weight(charging, unit)}${power ? ` at ${power} kW` : ''}` : '';
  return parent('small', 'charge', bar, `Arrive with ${left(before)}, leave ${after > full - 1 ? 'full' : `with ${left(after)}`}${time}`);
}

/** Lists the stops and waypoints, unless a single stop with no times says it all. */
export function showVisits(asked, { route, visits, rows }, named) {
  const { depart, unit, waypoints = [] } = route;
  byId('visits').hidden = !named && !depart && waypoints.length === 0;
  if (byId('visits').hidden) return;
  const when = (time, leg) => (depart ? clock(time, depart) : `+${weight(leg, unit)}`);
  const end = (letter, side, name, time) => row(element('span', `badge ${side}`, letter), element('span', 'name', name), time);
  const items = route.visits.map((visit, i) => {
    const item = row(
      element('span', 'rank', named ? i + 1 : '•'),
      element(named ? 'strong' : 'span', 'name', named ? nameOf(visits[i]) : 'At the stop'),
      when(visit.arrival, visit.distance_to),
      named && visits[i].name && kindOf(visits[i]),
      named && whereOf(visits[i]),
      waiting(visit) && element('span', 'wait', waiting(visit)),
      depart && opening(visit),
    );
    if (asked.range) item.append(charge(visit, asked.range, unit));
    return item;
  });
  const passed = rows.filter((_, i) => isWaypoint(asked.stops[i]) && asked.stops[i].place);
  waypoints.forEach(({ place, leg, arrival, distance_to }, i) => {
    const name = passed[i].label ?? (passed[i].address?.join(', ') || place);
    items.splice(leg, 0, row(element('span', 'rank waypoint'), element('span', 'name', name), when(arrival, distance_to)));
  });
  const leave = depart ? [end('A', 'from', 'Leave', clock(depart))] : [];
  byId('visits').replaceChildren(...leave, ...items, end('B', 'to', 'Arrive', when(route.arrival, route.last_leg)));
}

/**
 * Gives directions where streets have names, or else lists the junctions, unless those are
 * OpenStreetMap's numbers. point(at) moves the map to a turn.
 */
export function showSteps(route, stores, osm, point) {
  const { steps = [], streets = [], path } = route;
  const directed = steps.length > 0 && (osm || streets.length > 0);
  byId('steps').hidden = osm && !directed;
  byId('steps-title').textContent = directed ? 'Directions' : `The way, through ${count(path.length, 'place')}`;
  fill('turns', directed ? steps : [], (step, i) => turn(step, i, route.unit));
  byId('turns').onclick = ({ target }) => {
    const { x, y, lon = x, lat = y } = steps[target.closest('button')?.value] ?? {};
    if (lat !== undefined) point([lat, lon]);
  };
  const stopsAt = (id) => stores.some((store) => store.id === id);
  fill('path', osm || directed ? [] : path, (id) => parent('li', '', element(stopsAt(id) ? 'mark' : 'bdi', '', id)));
}

function fill(id, values, item) {
  const more = values.length > LISTED_STEPS ? [element('li', '', '…')] : [];
  refill(byId(id), [...values.slice(0, LISTED_STEPS).map(item), ...more]);
}

function turn({ text, store, length_m: length, weight: value }, i, unit) {
  const far = length ?? value;
  const onward = far > 0 && element('span', 'length', length == null ? weight(value, unit) : metres(length));
  return parent('li', '', Object.assign(parent('button', '', element(store ? 'mark' : 'bdi', '', text), onward), { value: i }));
}
