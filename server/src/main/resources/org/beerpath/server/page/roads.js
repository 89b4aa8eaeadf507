// The network's roads, fetched a tile at a time and drawn on canvases. Tile.java has the format.

import { coalesced, get } from './api.js';

const SIDE = 256;

/**
 * In the order of painting. A width is a factor of an ordinary road's, and at least some pixels.
 * The first colour is for thin lines, and the second, on which a name can be read, for wide ones.
 */
const STROKES = {
  minor: { colours: ['#c4baa6', '#e0d9ca'], factor: 0.55, least: 0.6 },
  local: { colours: ['#b3a892', '#d6cebd'], factor: 1, least: 0.8 },
  main: { colours: ['#9c8f77', '#c8bda6'], factor: 1.5, least: 1.4 },
  major: { colours: ['#857659', '#bdaf92'], factor: 2, least: 2.2 },
  closed: { colours: ['#d9736a', '#d9736a'], factor: 1, least: 1.5 },
};

function trace(pen, steps, cell) {
  let x = 0;
  let y = 0;
  pen.beginPath();
  for (let i = 0; i < steps.length; i += 4) {
    x += steps[i];
    y += steps[i + 1];
    pen.moveTo((x + 0.5) * cell, (y + 0.5) * cell);
    pen.lineTo((x + steps[i + 2] + 0.5) * cell, (y + steps[i + 3] + 0.5) * cell);
  }
}

function paint(canvas, tile, width) {
  const pen = canvas.getContext('2d');
  const scale = canvas.width / SIDE;
  pen.setTransform(scale, 0, 0, scale, 0, 0);
  pen.clearRect(0, 0, SIDE, SIDE);
  for (const [kind, { colours, factor, least }] of Object.entries(STROKES)) {
    pen.lineWidth = Math.max(least, factor * width);
    pen.lineCap = pen.lineWidth > 1.5 && kind !== 'closed' ? 'round' : 'butt';
    pen.strokeStyle = colours[width > 2 ? 1 : 0];
    pen.setLineDash(kind === 'closed' ? [width, width] : []);
    trace(pen, tile[kind] ?? [], SIDE / tile.grid);
    pen.stroke();
  }
}

/** Options: network, and width(zoom), an ordinary road's width in pixels. */
export const Roads = L.GridLayer.extend({
  initialize(options) {
    L.setOptions(this, options);
    this.on('tileunload', ({ tile }) => tile.request.abort());
  },

  createTile({ x, y, z }, done) {
    const canvas = document.createElement('canvas');
    canvas.width = canvas.height = Math.round(SIDE * Math.min(2, devicePixelRatio));
    const outside = Math.min(x, y) < 0 || Math.max(x, y) >= 2 ** z;
    canvas.request = new AbortController();
    const { signal } = canvas.request;
    const load = async () => {
      const { version } = this.options.network;
      paint(canvas, await (outside ? { grid: 1 } : get('page/tile', { z, x, y, version }, signal)), this.options.width(z));
    };
    canvas.load = coalesced(() =>
      load().then(
        () => done(null, canvas),
        (error) => signal.aborted || done(error, canvas),
      ),
    );
    canvas.load();
    return canvas;
  },

  /** Fetches the tiles again. Each keeps its roads until the new ones come, so nothing blinks. */
  refresh() {
    for (const canvas of this.getContainer().querySelectorAll('canvas')) canvas.load();
  },
});
