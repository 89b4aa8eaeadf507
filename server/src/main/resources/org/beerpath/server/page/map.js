// The map: its layers, the two ends that the visitor moves, and the ways between them.

import { coalesced, get } from './api.js';
import { Corridor } from './corridor.js';
import { storesQuery } from './errand.js';
import { Places } from './places.js';
import { Roads } from './roads.js';
import { StopMarks, takenStores, waypoints } from './stops.js';
import { View } from './view.js';
import { element } from './words.js';

const ENDS = ['from', 'to'];
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
const OSM_CREDIT = '© <a href="https://www.openstreetmap.org/copyright">OpenStreetMap</a> contributors';
const NO_TRIP = { line: [], direct: [], stops: [], visits: [], rows: [] };
// A click waits this long for a second one within so many pixels, which would make it a zoom.
const DOUBLE_CLICK_MS = 300;
const DOUBLE_CLICK_PIXELS = 10;

/** Leaflet's side of Frame.java. */
function projection({ layout, frame: [left, top, side] }) {
  if (layout === 'geographic') return L.CRS.EPSG3857;
  const scale = 256 / side;
  const transformation = new L.Transformation(scale, -left * scale, -scale, top * scale);
  return L.extend({}, L.CRS.Simple, { transformation });
}

export class TripMap {
  #network;
  #state;
  #on;
  #map;
  #view;
  #roads;
  #corridor;
  #places;
  #stops;
  #backdrop;
  #ways;
  #pins = {};
  #dragged = null;
  #waitingClick = null;
  #trip = NO_TRIP;

  /** on has place(end, text, gesture), click(text), stores(stores), area(text) and version(version). */
  constructor(network, state, on) {
    this.#network = network;
    this.#state = state;
    this.#on = on;
    const map = (this.#map = L.map('map', {
      crs: projection(network),
      maxZoom: network.layout === 'geographic' ? 21 : 24,
      zoomSnap: 0.25,
      wheelPxPerZoomLevel: 90,
      fadeAnimation: false, // a tile that is painted again would blink
    }));
    map.attributionControl.setPrefix(false);
    map.createPane('backdrop').style.zIndex = 100;
    map.createPane('places').style.zIndex = 450;
    this.#view = new View(map, network);
    this.restoreView();
    on.area(this.#view.area());
    this.#addLayers();
    ENDS.forEach((end) => (this.#pins[end] = this.#pin(end)));
    map.on('click', (event) => this.#click(event));
    map.on('dblclick', () => (this.#waitingClick = null));
    map.on('keydown', ({ originalEvent }) => this.#key(originalEvent));
    map.on('moveend', () => {
      on.area(this.#view.area());
      this.refreshPlaces();
    });
  }

  #addLayers() {
    const network = this.#network;
    const map = this.#map;
    const credit = network.osm ? OSM_CREDIT : undefined;
    const width = (zoom) => this.#roadWidth(zoom);
    this.#roads = new Roads({ network, width, attribution: credit, noWrap: true, updateWhenZooming: false })
      .on('loading', () => this.#note(null))
      .on('tileerror', () => this.#note('Some roads did not load. Move the map to try again.'))
      .addTo(map);
    this.#ways = L.layerGroup().addTo(map);
    this.#corridor = new Corridor(map, (text) => this.#note(text));
    this.#stops = new StopMarks(map, this.#on.stores);
    this.#places = new Places(map);
    if (network.layout === 'geographic') L.control.scale({ imperial: false }).addTo(map);
    if (network.tiles) {
      // Leaflet takes a credit as markup, so the operator's text is escaped.
      const attribution = network.attribution ? element('p', '', network.attribution).innerHTML : OSM_CREDIT;
      const options = { attribution, className: 'backdrop', pane: 'backdrop', maxNativeZoom: 19, maxZoom: 21 };
      this.#backdrop = L.tileLayer(network.tiles, options).on('tileerror', () =>
        this.#note('The background map did not load. Routes do not need it.'),
      );
    }
  }

  /** Roads get wider as they lie farther apart on the screen. */
  #roadWidth(zoom) {
    const [low, high] = this.#network.bounds.map((corner) => this.#map.project(corner, zoom));
    const spacing = low.distanceTo(high) / Math.sqrt(this.#network.info.edges + 1);
    const widest = this.#network.layout === 'circle' ? 2 : 4;
    return Math.min(widest, Math.max(0.5, 0.36 * Math.sqrt(spacing)));
  }

  #note(text) {
    Object.assign(document.getElementById('map-note'), { textContent: text, hidden: !text });
  }

  showBackground(shown) {
    this.#note(null);
    if (shown) this.#backdrop?.addTo(this.#map);
    else this.#backdrop?.remove();
  }

  restoreView() {
    this.#view.restore(this.#state);
  }

  /** Brings the trip into view. A place that is off the network is no part of it. */
  reveal() {
    const trip = this.#trip;
    const places = [trip.from, trip.to, ...takenStores(trip), ...waypoints(trip)];
    const points = places.filter((place) => place?.at && !place.problem).map(({ at }) => at);
    this.#view.reveal([...points, ...trip.line, ...trip.direct]);
  }

  goTo(at) {
    this.#view.goTo(at);
  }

  centre() {
    const { lng, lat } = this.#map.getCenter();
    return { x: lng, y: lat };
  }

  redraw() {
    this.#roads.refresh();
    this.refreshPlaces();
  }

  refreshPlaces = coalesced(async () => {
    const view = this.#map.getBounds().pad(0.1);
    const [west, south, east, north] = view.toBBoxString().split(',');
    try {
      const places = await get('page/places', { west, south, east, north, ...storesQuery(this.#state) });
      this.#places.show(places);
      this.#on.version(places.version);
    } catch (error) {
      if (error.status !== 400) this.#note('The stores did not load. Move the map to try again.');
    }
    this.#label();
  });

  #pin(end) {
    const letter = end === 'from' ? 'A' : 'B';
    const icon = L.divIcon({ html: letter, className: `badge ${end}`, iconSize: [30, 30] });
    const title = `${letter}: drag it, or move it with the arrow keys`;
    const pin = L.marker([0, 0], { icon, title, draggable: true, autoPan: true, zIndexOffset: 2000 });
    let gesture = {}; // each drag is one step of the history, as is a run of keys
    const move = coalesced(() => this.#placeAt(pin.getLatLng(), (text) => this.#on.place(end, text, gesture)));
    return pin
      .on('dragstart', () => {
        this.#dragged = end;
        gesture = {};
      })
      .on('drag', move)
      .on('dragend', () => {
        this.#dragged = null;
        move();
      })
      .on('keydown', ({ originalEvent: key }) => {
        if (!ARROWS[key.key]) return;
        L.DomEvent.stop(key);
        // Until the focus leaves, the pin does not snap back to its vertex, as in a drag.
        this.#dragged = end;
        pin.getElement().onblur = () => (this.#dragged = null);
        const step = L.point(ARROWS[key.key]).multiplyBy(key.shiftKey ? 48 : 12);
        pin.setLatLng(this.#map.unproject(this.#map.project(pin.getLatLng()).add(step)));
        this.#map.panInside(pin.getLatLng(), { padding: [30, 30] });
        move();
      });
  }

  /** A click on a store's dot takes the store once there is a trip. Any other places an end. */
  #click({ latlng, containerPoint: pixel, originalEvent: { store, detail } }) {
    const earlier = this.#waitingClick;
    if (earlier?.pixel.distanceTo(pixel) > DOUBLE_CLICK_PIXELS) earlier.act();
    else if (detail > 1) return;
    const act = () => {
      if (this.#waitingClick?.act !== act) return;
      this.#waitingClick = null;
      if (store && this.#trip.route?.status === 'ok') this.#on.stores([store]);
      else this.#placeAt(store ? L.latLng(store.at) : latlng, this.#on.click);
    };
    this.#waitingClick = { pixel, act };
    setTimeout(act, DOUBLE_CLICK_MS);
  }

  #key(event) {
    if (event.target !== this.#map.getContainer() || event.ctrlKey || event.metaKey || event.altKey) return;
    const end = { a: 'from', b: 'to' }[event.key.toLowerCase()];
    if (end) this.#placeAt(this.#map.getCenter(), (text) => this.#on.place(end, text));
    else if (event.key === 'Enter') this.#placeAt(this.#map.getCenter(), this.#on.click);
  }

  /** Names a point as the server takes it, and hands that on. */
  async #placeAt(at, take) {
    const vertex = this.#places.vertexNear(at);
    if (vertex) return take(vertex.id);
    const [x, y] = [this.#view.rounded(at.lng), this.#view.rounded(at.lat)];
    if (this.#network.layout === 'geographic') return take(`${y},${x}`);
    if (this.#network.layout === 'planar') return take(`${x},${y}`);
    try {
      return take((await get('page/nearest', { x: at.lng, y: at.lat })).id);
    } catch {
      return this.#note('The server does not answer. Check that it is running, and try again.');
    }
  }

  #pinPositions() {
    return ENDS.map((end) => this.#pins[end]).filter((pin) => this.#map.hasLayer(pin)).map((pin) => pin.getLatLng());
  }

  /** Draws the reply to the trip that was asked, which is empty after an error: the pins then stay. */
  show(asked, reply) {
    const trip = (this.#trip = { ...NO_TRIP, ...reply });
    for (const end of ENDS.filter((each) => each !== this.#dragged && trip[each])) {
      const at = trip[end]?.at;
      if (at) this.#pins[end].setLatLng(at).addTo(this.#map);
      else this.#pins[end].remove();
    }
    this.#ways.clearLayers();
    const stroke = (points, className, style) =>
      L.polyline(points, { className, interactive: false, ...style }).addTo(this.#ways);
    const way = trip.line.length ? trip.line : trip.direct;
    const pins = this.#pinPositions();
    if (way.length && pins.length === 2) {
      const leads = [[pins[0], way[0]], [pins[1], way.at(-1)]];
      stroke(leads, 'lead', { color: '#6a6256', weight: 2, dashArray: '1 5' });
    }
    stroke(trip.line, 'casing', { color: '#8a4b00', weight: 9 });
    stroke(trip.line, 'beer-way', { color: '#f5a623', weight: 6.5 });
    stroke(trip.direct, 'direct-way', { color: '#2563b0', weight: 3.5, dashArray: '0.1 7' });
    this.#corridor.show(asked, trip);
    this.#label();
  }

  /** Numbers the stops and names the places, as they fit at this zoom. */
  #label() {
    const { line, direct } = this.#trip;
    const pins = this.#pinPositions();
    const { taken, ranked } = this.#stops.show(this.#trip, pins);
    this.#places.label({ taken, stops: ranked, pins, lines: [line, direct] });
  }
}
