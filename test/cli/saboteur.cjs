// Preloaded into the binary and its workers. No known file breaks the rasteriser, so this makes it break on pictures
// of certain widths, and it notes each process that starts in the file `pids`.
const { appendFileSync, writeFileSync } = require('node:fs');
const resvg = require('@resvg/resvg-js');

const FAULTS = {
  101: () => process.abort(),
  102() {
    writeFileSync('hanging', '');
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
  },
  103() {
    for (const hoard = []; ; ) hoard.push(new Array(100_000).fill(0.5));
  },
};

appendFileSync('pids', `${process.pid}\n`);
resvg.Resvg = class extends resvg.Resvg {
  constructor(svg, options) {
    super(svg, options);
    FAULTS[this.width]?.();
  }
};
