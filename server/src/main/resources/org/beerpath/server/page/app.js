// Holds the page's state, and joins the link, the form, the panel and the map to it.

import { coalesced, get, useProfile } from './api.js';
import { tripQuery, withStore } from './errand.js';
import { TripForm } from './form.js';
import { linkTo, pushLink, readLink, writeLink } from './link.js';
import { TripMap } from './map.js';
import { showFailure, showNotice } from './notices.js';
import { lookAtAnswer, say, showNetwork, showTrip, watchAnswer } from './panel.js';
import { startSearch } from './search.js';
import { byId, sentence } from './words.js';

const SLOW_MS = 600;
const RETRY_MS = 1000;

const state = {};
let network;
let form;
let map;
let lastGesture;

/** What the next reply brings into view: the trip on the map, and the answer in the panel. */
let wanted = {};

function takeLink() {
  Object.assign(state, readLink());
  useProfile(state.profile);
  wanted = { reveal: !state.area && !state.view };
}

/**
 * Alters the trip, as a step that Back undoes. Changes in a row with the same gesture, such as a
 * drag, are one step. With reveal the map then shows the trip, and with look the panel its answer.
 */
function change(fields, { reveal, look, gesture } = {}) {
  const all = { ...form.typed(), ...fields };
  Object.assign(state, all);
  if (gesture && gesture === lastGesture) writeLink(state);
  else if (pushLink(state)) lastGesture = gesture;
  wanted = { reveal: wanted.reveal || reveal, look: wanted.look || look };
  update(all);
}

function update(fields) {
  say('');
  form.show(fields);
  if ('profile' in fields) {
    useProfile(state.profile);
    reload();
  }
  if (['stops', 'depart', 'where', 'known_hours'].some((field) => field in fields)) map?.refreshPlaces();
  ask();
}

/** Makes stores stops, or says why not. withStore has the rules. */
function takeStores(stores, { swap, reveal }) {
  let { stops } = state;
  for (const store of stores) {
    const taken = withStore({ ...state, stops }, store, swap);
    if (taken.refusal) return say(taken.refusal);
    stops = taken.stops;
  }
  return change({ stops }, { reveal, look: true });
}

const ask = coalesced(async () => {
  const asked = { ...state, query: tripQuery(state) };
  const { reveal, look } = wanted;
  wanted = {};
  byId('answer').setAttribute('aria-busy', true);
  const slow = setTimeout(() => {
    byId('answer').setAttribute('aria-busy', false);
    showNotice('loading', 'Finding the way…', 'This takes longer than usual. Wait a moment.');
  }, SLOW_MS);
  let trip = {};
  try {
    trip = await get('page/trip', asked.query);
    showTrip(network, asked, trip, { change, point: (at) => map?.goTo(at) });
    follow(trip.version);
  } catch (error) {
    showFailure(error, asked, change, retry);
  }
  clearTimeout(slow);
  byId('answer').setAttribute('aria-busy', false);
  form.describe(asked, trip);
  map?.show(asked, trip);
  if (reveal) map?.reveal();
  if (look) lookAtAnswer();
});

function retry() {
  map?.redraw();
  ask();
}

/** Each reply names the network's version, so the page notices a change or a new file. */
const follow = (version) => version === network.version || reload();

const reload = coalesced(async () => {
  const fresh = await get('page/network').catch(() => network); // the next reply tries again
  if (fresh.version === network.version) return;
  if (String([fresh.layout, fresh.frame, fresh.tiles]) !== String([network.layout, network.frame, network.tiles])) {
    location.reload();
    return;
  }
  showNetwork(Object.assign(network, fresh));
  form.showNetwork();
  retry();
});

function restore() {
  lastGesture = undefined;
  byId('background').checked = state.background !== 'off';
  map?.showBackground(byId('background').checked);
  writeLink(state);
  update({ ...state });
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

/** The first click of a double one may move another control under the pointer. */
function ignoreSecondClick(event) {
  if (event.detail < 2 || !event.target.closest('#panel, #found, .rank')) return;
  event.preventDefault();
  event.stopPropagation();
}

function listen() {
  byId('copy').onclick = copyLink;
  byId('background').onchange = ({ target }) => {
    writeLink(Object.assign(state, { background: target.checked ? '' : 'off' }));
    map.showBackground(target.checked);
  };
  addEventListener('click', ignoreSecondClick, { capture: true });
  addEventListener('hashchange', () => {
    takeLink();
    map?.restoreView();
    restore();
  });
  watchAnswer();
}

function startMap() {
  map = new TripMap(network, state, {
    place: (end, text, gesture) => change({ [end]: text }, { gesture }),
    click: (text) => change(form.fillMissing(text), { look: true }),
    stores: (stores) => takeStores(stores, { swap: true }),
    area: (area) => writeLink(Object.assign(state, { area, view: '' })),
    version: follow,
  });
}

function useDefaultNetwork() {
  pushLink({ ...state, profile: '' });
  start();
}

/** A country takes the server longer to draw than one request may last, and it goes on meanwhile. */
const loadNetwork = () =>
  get('page/network').catch(async (error) => {
    if (error.status !== 503) throw error;
    await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
    return loadNetwork();
  });

async function start() {
  showNotice('loading', 'Loading the network…', 'A large one takes a while.');
  takeLink();
  try {
    network = await loadNetwork();
  } catch (error) {
    const remedy = error.status === 400 ? ['Use the usual network', useDefaultNetwork] : ['Try again', start];
    showNotice('error', 'The network did not load', sentence(error.message), remedy);
    return;
  }
  takeLink(); // again, as the address may change while the network loads
  showNetwork(network);
  byId('steps').open = network.layout === 'form';
  const centre = () => map?.centre();
  form = new TripForm(network, state, change, centre);
  startSearch(network, state, centre, (store) => takeStores([store], { reveal: true }));
  if (network.layout !== 'form') startMap();
  listen();
  restore();
}

byId('trip').onsubmit = (event) => event.preventDefault();
start();
