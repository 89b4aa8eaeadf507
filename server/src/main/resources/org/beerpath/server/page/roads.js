// The network's roads, fetched a tile at a time and drawn on canvases. Tile.java has the format.

import { get } from './api.js';

const SIDE = 256;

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
  pen.scale(canvas.width / SIDE, canvas.width / SIDE);
  pen.lineCap = width > 1.5 ? 'round' : 'butt';
  pen.lineWidth = width;
  pen.strokeStyle = width > 2.5 ? '#d3cbba' : '#b3a892';
  trace(pen, tile.open, SIDE / tile.grid);
  pen.stroke();
  pen.lineCap = 'butt';
  pen.strokeStyle = '#d9736a';
  pen.setLineDash([width, width]);
  trace(pen, tile.closed, SIDE / tile.grid);
  pen.stroke();
}

/** Options: network, and width(zoom), a road's width in pixels. */
export const Roads = L.GridLayer.extend({
  initialize(options) {
    L.setOptions(this, options);
    this.on('tileunload', ({ tile }) => tile.request.abort());
  },

  createTile({ x, y, z }, done) {
    const canvas = document.createElement('canvas');
    canvas.width = canvas.height = Math.round(SIDE * Math.min(2, devicePixelRatio));
    canvas.request = new AbortController();
    const { signal } = canvas.request;
    const outside = Math.min(x, y) < 0 || Math.max(x, y) >= 2 ** z;
    const { version } = this.options.network;
    const reply = outside
      ? Promise.resolve({ grid: 1, open: [], closed: [] })
      : get('page/tile', { z, x, y, version }, signal);
    reply.then(
      (tile) => {
        paint(canvas, tile, this.options.width(z));
        done(null, canvas);
      },
      (error) => signal.aborted || done(error, canvas),
    );
    return canvas;
  },
});
