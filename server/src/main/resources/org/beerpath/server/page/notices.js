// Why there is no route, and what to do about it. A remedy undoes as little as it can.

import { altered, anyStore, isWaypoint, released, storeStops } from './errand.js';
import { offer } from './field.js';
import { byId, metres, parent, plain, sentence } from './words.js';

/** Options that a trip can do without: the words by which a refusal names each, and the remedy. */
const OPTIONS = [
  [/where|attribute|condition/, 'Drop the conditions', { where: [] }],
  [/start/, 'Start with a full range', { start_range: '' }],
  [/power/, 'Ignore charging time', { power: '' }],
  [/range/, 'Drop the range', { range: '' }],
  [/reach/, 'Lift the limit', { reach: '' }],
  [/order/, 'Keep the order', { any_order: '' }],
  [/known_hours/, 'Allow unknown hours', { known_hours: '' }],
  [/depart|time/, 'Ignore the hours', { depart: '' }],
  [/profile/, 'Use the usual network', { profile: '' }],
];

/** Shows a state that has no route. A remedy is [label, action]. */
export function showNotice(state, title, text, remedy) {
  document.body.dataset.state = state;
  byId('notice-title').textContent = byId('gist').textContent = title;
  byId('notice-text').textContent = text;
  Object.assign(byId('remedy'), { hidden: !remedy, textContent: remedy?.[0], onclick: remedy?.[1] });
  byId('meant').replaceChildren();
  byId('notice').hidden = false;
  for (const id of ['result', 'ways', 'ranking', 'steps', 'gpx', 'geojson']) byId(id).hidden = true;
}

const remedyBy = (change) => (label, fields) => [label, () => change(fields, { reveal: true, look: true })];

/** Shows a request that failed. If the server refused an option, the remedy drops just that. */
export function showFailure(error, asked, change, retry) {
  const inForce = (fields) => Object.keys(fields).every((field) => asked[field].length > 0);
  const [, label, fields] = (error.status === 400 && OPTIONS.find(([words, , own]) => words.test(error.message) && inForce(own))) || [];
  const cause = error.message.replace(/^\w+: /, ''); // without the name of the parameter
  showNotice('error', 'That did not work', sentence(cause), label ? remedyBy(change)(label, fields) : ['Try again', retry]);
}

/** Shows why a reply has no route. */
export function showLack(network, asked, trip, change) {
  const remedy = remedyBy(change);
  const wrong = [
    { ...trip.from, title: 'A', text: asked.from, put: (from) => ({ from }) },
    { ...trip.to, title: 'B', text: asked.to, put: (to) => ({ to }) },
    ...trip.rows.map((row, i) => ({
      ...row,
      title: 'A place to pass',
      text: asked.stops[i].place,
      put: (place) => ({ stops: altered(asked.stops, i, { place }) }),
    })),
  ].find(({ problem }) => problem);
  const move = network.layout === 'form' ? 'Change' : 'Move';
  if (wrong) {
    showWrongPlace(network, wrong, remedy);
  } else if (trip.rows.some(({ missing }) => missing)) {
    showMissing(network, asked, trip.rows, remedy);
  } else if (!trip.route) {
    showPrompt(network, asked, remedy);
  } else if (trip.route.status === 'no_store') {
    showNotice('no_store', ...whyNoStore(network, asked, trip.route, move, remedy));
  } else {
    const why = network.info.directed ? 'No open road leads there in this direction.' : 'No open road joins them.';
    const what = asked.stops.some(isWaypoint) ? 'an end, or a place to pass' : 'either end';
    showNotice('unreachable', 'B cannot be reached from A', `${why} ${move} ${what}.`);
  }
}

function showWrongPlace(network, { title, text, problem, meant, put }, remedy) {
  const advice = network.layout === 'form' ? 'Type another place.' : 'Click the map, or type another place.';
  // The server's cause speaks of vertices, which mean nothing to a traveller.
  const cause = sentence(problem.replace(/^no vertex, store, town or street/, 'nothing here'));
  if (meant.length) showNotice('unknown_place', `Which “${text}”?`, `${title} may be one of these.`);
  else showNotice('unknown_place', `${title} is not on the network`, `${cause} ${advice}`);
  const item = (place) => {
    const [, onclick] = remedy(place.name, put(place.text));
    return parent('li', '', Object.assign(parent('button', '', ...offer(place)), { onclick }));
  };
  byId('meant').replaceChildren(...meant.map(item));
}

/** A link, or a change of network, may name a store or a category that cannot be had. */
function showMissing(network, { stops }, rows, remedy) {
  const gone = stops.filter((_, i) => rows[i].missing);
  const names = gone.map(({ category, via }) => `“${via || plain(category)}”`).join(', ');
  const loosened = ({ category }) => ({ category: category in network.categories ? category : '', via: '' });
  const kept = stops.map((stop) => (gone.includes(stop) ? loosened(stop) : stop));
  const text = `This network has no ${names}, or it is closed. The rest of the trip is kept.`;
  showNotice('error', 'A stop cannot be made', text, remedy('Use any store', { stops: kept }));
}

function showPrompt(network, asked, remedy) {
  const drawn = network.layout !== 'form';
  if (asked.from || asked.to) {
    const letter = asked.from ? 'B' : 'A';
    const text = drawn ? `Click the map, or type ${letter}.` : `Type ${letter}, and press Enter.`;
    showNotice('half', asked.from ? 'Where to?' : 'Where from?', text);
    return;
  }
  const text = drawn
    ? 'Click the map for A and again for B, or type them. You get the best way that stops at a store.'
    : 'This network has no coordinates to draw. Type the ids of A and B, or serve it with --nodes for a map.';
  const circle = network.layout === 'circle' ? ' With no coordinates, the network is drawn around a circle.' : '';
  const [from, to] = network.example;
  showNotice('empty', 'Where from?', text + circle, from && remedy('Show an example', { from, to }));
}

/** The title, the text and the remedy of a trip for which no store will do. */
function whyNoStore(network, { stops, reach, depart, known_hours, where, range, start_range }, route, move, remedy) {
  const stores = storeStops(stops);
  const { category, via } = stores[0] ?? {};
  if (range && start_range) {
    const text = `With ${start_range} km at the start and ${range} km after each stop, B is out of reach.`;
    return ['The range is too short', text, remedy('Start with a full range', { start_range: '' })];
  }
  if (range && route.least_range) {
    const needed = Math.ceil(route.least_range / 100) / 10;
    const text = `The stops are too far apart. This trip needs a range of ${metres(1000 * needed)}.`;
    return ['The range is too short', text, remedy(`Use ${needed} km`, { range: String(needed) })];
  }
  if (where.length) {
    return ['No store fits', 'None that is in reach meets every condition.', remedy('Drop the conditions', { where: [] })];
  }
  if (range) return ['The range is too short', sentence(route.message ?? 'no stop is in reach'), remedy('Drop the range', { range: '' })];
  if (network.stores === 0) return ['This network has no stores', 'Start the server with --stores to name some.'];
  if (reach) {
    const text = 'No trip that makes every stop has its first one so near to A.';
    return ['No first stop in reach', text, remedy('Lift the limit', { reach: '' })];
  }
  if (depart && known_hours) {
    return ['No known hours', 'A stop has no store in reach whose hours are known.', remedy('Allow unknown hours', { known_hours: '' })];
  }
  if (depart) {
    const text = 'A stop has no store that is in reach and opens within a year.';
    return ['Nothing open in reach', text, remedy('Ignore the hours', { depart: '' })];
  }
  if (stores.length > 1) {
    const best = stores.some((stop) => stop.via) && remedy('Take the best stores', { stops: released(stops) });
    return ['These stops are out of reach', `No way from A to B makes them all. ${move} an end, or remove a stop.`, best];
  }
  if (via) return ['That store is out of reach', 'No way from A to B passes it.', remedy('Take the best stop', { stops: released(stops) })];
  if (category) {
    const text = `No way from A to B passes one of these. ${move} an end, or choose another kind.`;
    const any = stops.map((stop) => (isWaypoint(stop) ? stop : anyStore()));
    return [`No ${plain(category)} in reach`, text, remedy('Try any store', { stops: any })];
  }
  return ['No store in reach', `B can be reached, but by no way past a store. ${move} an end.`];
}
