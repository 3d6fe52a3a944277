// Bundles the library for Node and for browsers, and the command line, into dist/, with their dependencies.
import { rmSync } from 'node:fs';
import { buildForBrowsers } from './build/browser.js';
import { buildCommandLine } from './build/command-line.js';
import { buildForNode } from './build/node.js';
import { writeNotices } from './build/notices.js';

// Nothing stale may stay: V8 tells an old code cache only by the length of its source.
rmSync('dist', { recursive: true, force: true });
const forNode = await buildForNode();
const forCommandLine = await buildCommandLine();
const forBrowsers = await buildForBrowsers();
writeNotices([...forNode, ...forCommandLine, ...forBrowsers]);
