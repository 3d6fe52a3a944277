#!/usr/bin/env node
// Runs the parts of the bundle with the bytecode that the build saved. Another version of V8 rejects that and
// compiles the source.
const { existsSync, readFileSync } = require('node:fs');
const { join } = require('node:path');
const { Script } = require('node:vm');

// A worker uses most functions in the end. For one file, it is quicker to leave out those that few files need.
const CACHES = process.send ? ['.cache'] : ['.common.cache', '.cache'];
const parts = new Map();

// A worker's heap has been sized by now, and the bytecode is only valid under the default flags.
if (process.send) require('node:v8').setFlagsFromString('--min-semi-space-size=0 --max-semi-space-size=0');

function compile(filename) {
  const source = `(function (module, exports, require, __filename) {${readFileSync(filename, 'latin1')}\n})`;
  const cache = CACHES.find((ending) => existsSync(filename + ending));
  return new Script(source, { filename, cachedData: cache && readFileSync(filename + cache) });
}

function load(name) {
  if (!name.startsWith('./')) return require(name);
  if (!parts.has(name)) {
    const filename = join(__dirname, '../dist', name);
    const part = { exports: {}, script: compile(filename) };
    parts.set(name, part);
    part.script.runInThisContext()(part, part.exports, load, filename);
  }
  return parts.get(name).exports;
}

if (require.main === module) load('./cli.js');
else module.exports = { compile, load, parts };
