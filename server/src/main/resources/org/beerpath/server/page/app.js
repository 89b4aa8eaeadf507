// Holds the page's state, and joins the link, the panel and the map to it.

import { coalesced, get } from './api.js';
import { linkTo, readLink, writeLink } from './link.js';
import { TripMap } from './map.js';
import { byId, showNetwork, showNotice, showTrip } from './panel.js';
import { sentence } from './words.js';

const SLOW_MS = 600;

const state = readLink();
let network;
let map;
let revealing = !state.view;

/** Alters the trip. A stop that the visitor chose lasts until the ends or the category change. */
function change(fields, reveal = false) {
  const other = ['from', 'to', 'category'].some((name) => name in fields && fields[name] !== state[name]);
  Object.assign(state, other && { via: '' }, fields);
  revealing ||= reveal;
  for (const name of ['from', 'to', 'category']) {
    if (name in fields) byId(name).value = state[name];
  }
  if ('category' in fields) map?.refreshPlaces();
  writeLink(state);
  ask();
}

const ask = coalesced(async () => {
  const { from, to, category, via } = state;
  const asked = { from, to, category, via };
  const reveal = revealing;
  revealing = false;
  byId('answer').setAttribute('aria-busy', true);
  const slow = setTimeout(() => {
    byId('answer').setAttribute('aria-busy', false);
    showNotice('loading', 'Finding the way…', 'This takes longer than usual. Wait a moment.');
  }, SLOW_MS);
  try {
    const trip = await get('page/trip', asked);
    showTrip(network, asked, trip, change);
    map?.show(asked, trip);
    if (reveal) map?.reveal();
    follow(trip.version);
  } catch (error) {
    const remedy =
      error.status === 400 ? ['Use any store', () => change({ category: '', via: '' })] : ['Try again', retry];
    showNotice('error', 'That did not work', sentence(error.message), remedy);
    map?.show(asked, {});
  } finally {
    clearTimeout(slow);
    byId('answer').setAttribute('aria-busy', false);
  }
});

function retry() {
  map?.redraw();
  ask();
}

/** Each reply names the network's version, so the page notices when the file was replaced. */
const follow = (version) => version === network.version || reload();

const reload = coalesced(async () => {
  const fresh = await get('page/network').catch(() => network); // the next reply tries again
  if (fresh.version === network.version) return;
  if (String([fresh.layout, fresh.frame, fresh.tiles]) !== String([network.layout, network.frame, network.tiles])) {
    location.reload();
    return;
  }
  showNetwork(Object.assign(network, fresh));
  byId('category').value = state.category;
  retry();
});

function restore() {
  byId('background').checked = state.background !== 'off';
  map?.showBackground(byId('background').checked);
  change({ ...state });
}

async function copyLink() {
  const link = linkTo(state);
  try {
    await navigator.clipboard.writeText(link);
    byId('copy').textContent = 'Copied';
    setTimeout(() => (byId('copy').textContent = 'Copy link'), 1500);
  } catch {
    prompt('Copy this link:', link); // browsers keep the clipboard from plain HTTP
  }
}

function listen() {
  const typed = () => ({ from: byId('from').value.trim(), to: byId('to').value.trim() });
  byId('trip').onsubmit = (event) => {
    event.preventDefault();
    change(typed(), true);
  };
  byId('category').onchange = () => change({ ...typed(), category: byId('category').value });
  byId('swap').onclick = () => change({ from: typed().to, to: typed().from });
  byId('clear').onclick = () => change({ from: '', to: '' });
  byId('copy').onclick = copyLink;
  byId('background').onchange = ({ target }) => {
    writeLink(Object.assign(state, { background: target.checked ? '' : 'off' }));
    map.showBackground(target.checked);
  };
  addEventListener('hashchange', () => {
    const linked = readLink();
    Object.assign(state, linked);
    revealing = !linked.view;
    map?.restoreView();
    restore();
  });
}

async function start() {
  showNotice('loading', 'Loading the network…', 'A large one takes a few seconds.');
  try {
    network = await get('page/network');
  } catch (error) {
    showNotice('error', 'The network did not load', sentence(error.message), ['Try again', start]);
    return;
  }
  showNetwork(network);
  if (network.layout !== 'form') {
    map = new TripMap(network, state, {
      place: (end, text) => change({ [end]: text }),
      click: (text) => change(state.from ? { to: text } : { from: text }),
      store: (via) => change({ via }),
      view: (view) => writeLink(Object.assign(state, { view })),
      version: follow,
    });
  }
  listen();
  restore();
}

byId('trip').onsubmit = (event) => event.preventDefault();
start();
