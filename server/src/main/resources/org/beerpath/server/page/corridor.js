// The corridor: the roads that a trip can take within a detour, paler as they cost more.

import { coalesced, get } from './api.js';
import { sentence } from './words.js';

const SHADES = ['#58b98b', '#8fd2b0', '#c2e6d2'];

export class Corridor {
  #lines;
  #renderer;
  #note;
  #wanted = null;
  #shown = 'null';

  /** note(text) tells the visitor of a failure. */
  constructor(map, note) {
    map.createPane('corridor').style.zIndex = 150; // below the roads
    this.#renderer = L.canvas({ pane: 'corridor' });
    this.#lines = L.layerGroup().addTo(map);
    this.#note = note;
  }

  show({ from, to, corridor }, { route, version }) {
    this.#wanted = corridor && route ? { from, to, max_detour: corridor, _version: version } : null;
    this.#refresh();
  }

  #refresh = coalesced(async () => {
    const query = this.#wanted;
    if (JSON.stringify(query) === this.#shown) return;
    this.#shown = JSON.stringify(query);
    let features = [];
    try {
      if (query) ({ features } = await get('corridor', query));
    } catch (error) {
      this.#shown = '';
      this.#note(`The roads within the detour did not load. ${sentence(error.message)}`);
    }
    const bands = SHADES.map(() => []);
    for (const { geometry, properties } of features.filter((each) => each.geometry?.type === 'LineString')) {
      const band = Math.floor((SHADES.length * properties.detour) / query.max_detour) || 0;
      bands[Math.min(band, SHADES.length - 1)].push(L.GeoJSON.coordsToLatLngs(geometry.coordinates));
    }
    const style = { weight: 11, interactive: false, renderer: this.#renderer };
    const layers = bands.map((lines, i) => lines.length && L.polyline(lines, { ...style, color: SHADES[i] }));
    this.#lines.clearLayers();
    layers.filter(Boolean).reverse().forEach((layer) => layer.addTo(this.#lines));
  });
}
