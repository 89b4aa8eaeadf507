// What part of the world the map shows. A link names an area, which fits any size of screen.

import { button } from './words.js';

// In pixels, to keep a trip clear of the controls above and below it.
const SEARCH_HEIGHT = 48;
const SCALE_HEIGHT = 42;
const CLOSE_ZOOM = 17;

export class View {
  #map;
  #network;

  constructor(map, network) {
    this.#map = map;
    this.#network = network;
    const bar = L.DomUtil.create('div', 'leaflet-bar');
    bar.append(button('whole', '', 'Show the whole network', () => this.showAll()));
    L.DomEvent.disableClickPropagation(bar);
    Object.assign(L.control({ position: 'topleft' }), { onAdd: () => bar }).addTo(map);
  }

  /** South, west, north and east. */
  area() {
    const bounds = this.#map.getBounds();
    return [bounds.getSouth(), bounds.getWest(), bounds.getNorth(), bounds.getEast()].map((edge) => this.rounded(edge)).join();
  }

  /** A coordinate to about a third of a pixel. */
  rounded(value) {
    const pixel = this.#network.frame[2] / 256 / 2 ** this.#map.getZoom();
    return Number(value.toFixed(Math.max(0, Math.min(20, Math.ceil(-Math.log10(pixel / 3))))));
  }

  /** Goes to what a link names. If that is nothing, or has none of the network, it shows all. */
  restore({ area, view }) {
    const box = area.split(',').map(parseFloat);
    const old = view.split('/').map(parseFloat);
    if (box.length === 4 && box.every(Number.isFinite)) {
      // With a pixel to spare, or rounding would zoom out a step at each reload.
      this.#map.fitBounds([box.slice(0, 2), box.slice(2)], { padding: [-1, -1], animate: false });
    } else if (old.length === 3 && old.every(Number.isFinite)) {
      this.#map.setView(old.slice(1), old[0], { animate: false });
    } else {
      this.showAll();
    }
    this.reveal([]);
  }

  showAll() {
    this.#fit(this.#network.bounds);
  }

  goTo(at) {
    const zoom = this.#network.layout === 'geographic' ? CLOSE_ZOOM : 0;
    this.#map.setView(at, Math.max(zoom, this.#map.getZoom()), { animate: false });
  }

  /** Brings points into view if some are outside, or if they are too close to make out. */
  reveal(points) {
    if (points.length === 0) {
      if (!this.#map.getBounds().intersects(this.#network.bounds)) this.showAll();
      return;
    }
    const bounds = L.latLngBounds(points);
    const size = this.#map.project(bounds.getNorthEast()).distanceTo(this.#map.project(bounds.getSouthWest()));
    const { x, y } = this.#map.getSize();
    const inView = this.#map.getBounds().pad(-0.03).contains(bounds);
    if (size > 0 && (!inView || size < 0.6 * Math.min(x, y))) this.#fit(bounds);
    else if (!inView) this.#map.panTo(bounds.getCenter(), { animate: false });
  }

  #fit(points) {
    const margin = Math.min(36, this.#map.getSize().x / 16);
    const padding = { paddingTopLeft: [margin, margin + SEARCH_HEIGHT], paddingBottomRight: [margin, Math.max(margin, SCALE_HEIGHT)] };
    const maxZoom = this.#network.layout === 'geographic' ? 18 : 20;
    this.#map.fitBounds(points, { ...padding, maxZoom, animate: false });
  }
}
