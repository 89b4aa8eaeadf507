// The panel beside the map: the form, the answer in words, and the list of stops.

import { address } from './api.js';
import { count, element, metres, nameOf, sentence, weight } from './words.js';

export const byId = (id) => document.getElementById(id);

const PLACE_HINTS = { geographic: 'id, or lat,lon', planar: 'id, or x,y', circle: 'id', form: 'id' };
const LISTED_STEPS = 2000;

export function showNetwork({ title, layout, info, tiles }) {
  document.title = `${title} · beerpath`;
  document.body.dataset.layout = layout;
  const sizes = [count(info.vertices, 'vertex', 'vertices'), count(info.stores, 'store')];
  byId('network').textContent = [title, ...sizes.map((size) => size.replace(' ', '\u00a0'))].join(' · ');
  byId('from').placeholder = `Start: ${PLACE_HINTS[layout]}`;
  byId('to').placeholder = `End: ${PLACE_HINTS[layout]}`;
  byId('background-choice').hidden = !tiles;
  byId('steps').open = layout === 'form';
  const categories = Object.entries(info.categories).sort(([a], [b]) => a.localeCompare(b));
  byId('category').hidden = categories.length === 0;
  byId('category').replaceChildren(
    new Option(`Any store (${info.stores})`, ''),
    ...categories.map(([name, size]) => new Option(`${name} (${size})`, name)),
  );
}

/** Shows a state that has no route. A remedy is [label, action]. */
export function showNotice(state, title, text, remedy) {
  document.body.dataset.state = state;
  byId('notice-title').textContent = title;
  byId('notice-text').textContent = text;
  Object.assign(byId('remedy'), { hidden: !remedy, textContent: remedy?.[0], onclick: remedy?.[1] });
  byId('notice').hidden = false;
  for (const id of ['result', 'ways', 'ranking', 'steps', 'gpx']) byId(id).hidden = true;
}

/** change(fields) alters the page's state. */
export function showTrip(network, asked, trip, change) {
  for (const end of ['from', 'to']) byId(end).setAttribute('aria-invalid', Boolean(trip[end].problem));
  const drawn = network.layout !== 'form';
  const move = drawn ? 'Move' : 'Change';
  if (trip.from.problem || trip.to.problem) {
    const [letter, { problem }] = trip.from.problem ? ['A', trip.from] : ['B', trip.to];
    const advice = drawn ? `Put ${letter} on a road, or type another place.` : 'Type another id.';
    showNotice('unknown_place', `${letter} is not on the network`, `${sentence(problem)} ${advice}`);
  } else if (!trip.route) {
    showPrompt(network, asked, change);
  } else if (trip.route.status === 'unreachable') {
    const why = network.info.directed ? 'No open road leads there in this direction.' : 'No open road joins them.';
    showNotice('unreachable', 'B cannot be reached from A', `${why} ${move} either end.`);
  } else if (trip.route.status === 'no_store') {
    showNoStore(network, asked, move, change);
    showWays(trip.route);
  } else {
    showRoute(network, asked, trip, change);
  }
}

function showPrompt(network, asked, change) {
  const drawn = network.layout !== 'form';
  if (asked.from || asked.to) {
    const letter = asked.from ? 'B' : 'A';
    const text = drawn ? `Click the map again, or type ${letter}.` : `Type the id of ${letter}, and press Enter.`;
    showNotice('half', asked.from ? 'Where to?' : 'Where from?', text);
    return;
  }
  const text = drawn
    ? 'Click the map for A and again for B, or type them. You get the best way that stops at a store.'
    : 'This network has no coordinates to draw. Type the ids of A and B, or serve it with --nodes for a map.';
  const circle = network.layout === 'circle' ? ' With no coordinates, the network is drawn around a circle.' : '';
  const example = () => change({ from: network.first_id, to: network.middle_id }, true);
  showNotice('empty', 'Where from?', text + circle, network.first_id && ['Show an example', example]);
}

function showNoStore(network, asked, move, change) {
  if (asked.via) {
    const remedy = ['Take the best stop', () => change({ via: '' })];
    showNotice('no_store', 'That store is out of reach', 'No way from A to B passes it.', remedy);
  } else if (asked.category) {
    const text = `No way from A to B passes one of these. ${move} an end, or choose another category.`;
    showNotice('no_store', `No ${asked.category} in reach`, text, ['Try any store', () => change({ category: '' })]);
  } else if (network.info.stores === 0) {
    showNotice('no_store', 'This network has no stores', 'Start the server with --stores to name some.');
  } else {
    showNotice('no_store', 'No store in reach', `B can be reached, but by no way past a store. ${move} an end.`);
  }
}

function showWays(route) {
  const words = (value, length) =>
    value === null ? 'none' : weight(value, route.unit) + (length == null ? '' : ` · ${metres(length)}`);
  byId('beer-way').textContent = words(route.beer_distance, route.length_m);
  byId('direct-way').textContent = words(route.distance, route.direct_length_m);
  byId('ways').hidden = false;
}

function showRoute(network, asked, { route, stop, stops }, change) {
  document.body.dataset.state = 'ok';
  byId('notice').hidden = true;
  for (const id of ['result', 'ranking']) byId(id).hidden = false;
  const role = stop.id === stops[0]?.id ? 'Best stop' : 'Your stop';
  byId('store-caption').textContent = stop.category ? `${role} · ${stop.category}` : role;
  byId('store').textContent = nameOf(stop);
  const percent = (100 * route.detour) / route.distance;
  const share = percent >= 0.5 && percent < 1000 ? ` (+${Math.round(percent)}%)` : '';
  byId('detour').textContent =
    route.detour === 0 ? 'On the way: no detour' : `Detour: ${weight(route.detour, route.unit)}${share}`;
  showWays(route);
  showStops(stops, stop, route.unit, change);
  showSteps(route, network.osm);
  const { from, to } = asked;
  byId('gpx').href = address('route', { from, to, only: stop.id, format: 'gpx' });
  byId('gpx').hidden = network.layout !== 'geographic';
}

function showStops(stops, taken, unit, change) {
  const list = byId('stops');
  const focused = [...list.querySelectorAll('button')].indexOf(document.activeElement);
  const mixed = new Set(stops.map((stop) => stop.category)).size > 1;
  const items = stops.map((stop, i) => {
    const name = element('span', 'name');
    name.append(element('bdi', '', nameOf(stop)), element('small', '', mixed ? stop.category : ''));
    const adds = element('span', 'adds', stop.detour === 0 ? 'on the way' : `+${weight(stop.detour, unit)}`);
    const button = element('button');
    button.append(element('span', 'rank', i + 1), name, adds);
    button.setAttribute('aria-pressed', stop.id === taken.id);
    button.onclick = () => change({ via: i === 0 ? '' : stop.id });
    const item = element('li');
    item.append(button);
    return item;
  });
  list.replaceChildren(...items);
  list.querySelectorAll('button')[focused]?.focus();
}

/** OpenStreetMap's node numbers say nothing to a reader. */
function showSteps({ path, store }, osm) {
  byId('steps').hidden = osm;
  byId('steps-title').textContent = `The way, through ${count(path.length, 'vertex', 'vertices')}`;
  const items = (osm ? [] : path).slice(0, LISTED_STEPS).map((id) => {
    const item = element('li');
    item.append(element(id === store.id ? 'mark' : 'bdi', '', id));
    return item;
  });
  byId('path').replaceChildren(...items, ...(items.length === LISTED_STEPS ? [element('li', '', '…')] : []));
}
