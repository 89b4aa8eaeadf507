// The panel's answer in words: the route and the best stops. notices.js says why there is none.

import { address } from './api.js';
import { altered, storeStops } from './errand.js';
import { showSteps, showVisits } from './itinerary.js';
import { showLack } from './notices.js';
import { byId, capital, count, dayOf, element, hoursInDoubt, kindOf, metres, nameOf, parent, refill, sentence, waiting, weight, whereOf } from './words.js';

export function showNetwork({ title, layout, stores, tiles }) {
  document.title = `${title} · beerpath`;
  document.body.dataset.layout = layout;
  byId('network').textContent = `${title} · ${count(stores, 'store').replace(' ', '\u00a0')}`;
  byId('background-choice').hidden = !tiles;
}

export const lookAtAnswer = () => byId('answer').scrollIntoView({ block: 'nearest' });

/** Says why something that the visitor did changed nothing. */
export function say(text) {
  Object.assign(byId('said'), { textContent: text, hidden: !text });
  if (text) lookAtAnswer();
}

/** While the head of the answer is scrolled out of sight, its gist stays in view on the map, and leads to it. */
export function watchAnswer() {
  new IntersectionObserver((changes) => (byId('gist').hidden = changes.at(-1).isIntersecting)).observe(byId('answer-head'));
  byId('gist').onclick = lookAtAnswer;
}

/**
 * asked is the page's state when it asked, with the query. on has change(fields, how), which
 * alters the state, and point(at), which moves the map.
 */
export function showTrip(network, asked, trip, on) {
  const status = trip.route?.status;
  if (status === 'ok') showRoute(network, asked, trip, on);
  else showLack(network, asked, trip, on.change);
  if (status === 'ok' || status === 'no_store') showWays(trip, asked);
}

function showWays({ route, visits }, { stops }) {
  const words = (value, length) =>
    value === null ? 'none' : weight(value, route.unit) + (length == null ? '' : ` · ${metres(length)}`);
  const made = route.status === 'ok' ? visits.length : storeStops(stops).length;
  byId('beer-name').textContent = ['Your way', 'With the stop'][made] ?? 'With stops';
  byId('beer-way').textContent = words(route.beer_distance, route.length_m);
  byId('direct-way').textContent = words(route.distance, route.direct_length_m);
  byId('ways').hidden = false;
}

function showRoute(network, asked, trip, { change, point }) {
  const { route, visits, stops } = trip;
  document.body.dataset.state = 'ok';
  byId('notice').hidden = true;
  byId('result').hidden = false;
  const only = visits.length === 1 && !asked.range ? visits[0] : null;
  const role = only?.id === stops[0]?.id ? 'Best stop' : 'Your stop';
  const made = visits.length ? count(visits.length, 'stop') : asked.range ? 'No stop is needed' : 'No stop';
  const caption = only ? [role, kindOf(only)] : [made];
  byId('store-caption').textContent = [...caption, route.depart && dayOf(route.depart)].filter(Boolean).join(' · ');
  Object.assign(byId('store'), { textContent: only && nameOf(only), hidden: !only });
  byId('address').textContent = only && whereOf(only);
  byId('detour').textContent = detourOf(route);
  byId('gist').textContent = `${only ? nameOf(only) : made} · ${weight(route.beer_distance, route.unit)}`;
  showVisits(asked, trip, !only);
  showCautions(asked, trip, change);
  showRanking(stops, only, route.unit, (via) => change({ stops: altered(asked.stops, only.row, { via }) }, { reveal: true }));
  showSteps(route, visits, network.osm, point);
  for (const format of ['gpx', 'geojson']) {
    byId(format).href = address('page/download', { ...asked.query, format });
    byId(format).hidden = network.layout !== 'geographic';
  }
}

function detourOf({ detour, distance, unit, visits = [] }) {
  if (detour === 0) return visits.length ? 'On the way: no detour' : '';
  if (visits.some(({ charging }) => charging > 0)) return `Detour and charging: ${weight(detour, unit)}`;
  if (visits.some(({ wait }) => wait > 0)) return `Detour and waiting: ${weight(detour, unit)}`;
  const percent = (100 * detour) / distance;
  return `Detour: ${weight(detour, unit)}${percent >= 0.5 && percent < 1000 ? ` (+${Math.round(percent)}%)` : ''}`;
}

/** Roads that may be shut, and the offer to do without stores whose hours are not known. */
function showCautions({ stops }, { route, visits }, change) {
  const cautions = [...(route.warnings ?? []).map(({ message }) => message), ...(route.notes ?? [])];
  byId('cautions').replaceChildren(...cautions.map((text) => element('li', '', sentence(text))));
  byId('known-only').hidden = !route.visits.some((visit, i) => hoursInDoubt(visit) && !stops[visits[i].row]?.via);
  byId('known-only').onclick = () => change({ known_hours: 'true' }, { reveal: true, look: true });
}

/** The best stores for a single stop. choose(id) takes one, and choose('') whichever is best. */
function showRanking(stops, taken, unit, choose) {
  byId('ranking').hidden = stops.length === 0;
  const mixed = new Set(stops.map(kindOf)).size > 1;
  const items = stops.map((stop, i) => {
    const notes = capital([mixed && kindOf(stop), whereOf(stop), waiting(stop)].filter(Boolean).join(' · '));
    const name = parent('span', 'name', element('bdi', '', nameOf(stop)), ' ', element('small', '', notes));
    const adds = element('span', 'adds', stop.detour === 0 ? 'on the way' : `+${weight(stop.detour, unit)}`);
    const button = parent('button', '', element('span', 'rank', i + 1), name, adds);
    button.setAttribute('aria-pressed', stop.id === taken.id);
    button.value = i === 0 ? '' : stop.id;
    return parent('li', '', button);
  });
  refill(byId('stops'), items);
  byId('stops').onclick = ({ target }) => target.closest('button') && choose(target.closest('button').value);
}
