#!/usr/bin/env node
// Runs the parts of the bundle with the bytecode that the build saved. Another version of V8 rejects that and
// compiles the source.
const { existsSync, readFileSync } = require('node:fs');
const { join } = require('node:path');
const { Script } = require('node:vm');

const parts = new Map();

function compile(filename) {
  const source = `(function (module, exports, require, __filename) {${readFileSync(filename, 'latin1')}\n})`;
  const cachedData = existsSync(`${filename}.cache`) ? readFileSync(`${filename}.cache`) : undefined;
  return new Script(source, { filename, cachedData });
}

function load(name) {
  if (!name.startsWith('./')) return require(name);
  if (!parts.has(name)) {
    const [filename, part] = [join(__dirname, '../dist', name), { exports: {} }];
    parts.set(name, part);
    compile(filename).runInThisContext()(part, part.exports, load, filename);
  }
  return parts.get(name).exports;
}

if (require.main === module) load('./cli.js');
else module.exports = { compile };
