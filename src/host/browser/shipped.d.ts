// The build writes this module. It spells each file as `new URL('…', import.meta.url)`, which a bundler follows.

/** Where a file of the fonts folder is served. */
export function fontUrl(name: string): URL | undefined;
/** Where a dependency is served, as a module that exports one function, which makes a new copy of it. */
export function packageUrl(name: string): URL;
/** Where resvg's WebAssembly is served, deflated. */
export function rasterizerUrl(): URL;
