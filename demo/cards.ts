// What a file holds goes into the page only as text nodes and as images, never as markup.
import type { DocumentInfo, Result } from './worker.ts';

const COPIED_MILLISECONDS = 1500;
/** Long enough for a browser to have started the download. */
const URL_LIFE_MILLISECONDS = 60_000;

type Child = Node | string | false | undefined;

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children.filter((child) => child !== false && child !== undefined));
  return node;
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

export function save(file: File): void {
  const href = URL.createObjectURL(file);
  element('a', { href, download: file.name }).click();
  setTimeout(() => URL.revokeObjectURL(href), URL_LIFE_MILLISECONDS);
}

/** Also frees the pictures. */
export function empty(container: Element): void {
  for (const { src } of container.querySelectorAll('img')) URL.revokeObjectURL(src);
  container.replaceChildren();
}

export function card({ name, picture, formula, warnings, error }: Result): HTMLElement {
  const facts = picture && `${picture.width} × ${picture.height} px · ${sizeOf(picture.file)}`;
  const image = picture && element('img', { src: URL.createObjectURL(picture.preview), alt: name, loading: 'lazy' });
  const download =
    picture &&
    element('button', { ariaLabel: `Download ${picture.file.name}`, onclick: () => save(picture.file) }, 'Download');
  return element(
    'article',
    { className: error ? 'card failed' : 'card' },
    image && element('div', { className: 'ground' }, image),
    element('h3', {}, name),
    facts && element('div', { className: 'caption' }, element('p', { className: 'hint' }, facts), download),
    error && errorLine(error),
    formula && notation('LaTeX', formula.latex),
    formula && notation('MathML', formula.mathml),
    warningList(warnings),
  );
}

export function documentHeading(
  name: string,
  { count, isPackage, isWord }: DocumentInfo,
  rewrite: (equations: boolean, outcome: HTMLElement) => void,
): HTMLElement {
  const facts = count > 0 ? counted(count, 'item') : 'It holds no metafiles or equations.';
  const equations = element('input', { type: 'checkbox', checked: isWord });
  const outcome = element('div', { className: 'outcome', role: 'status' });
  const canRewrite = isPackage && count > 0;
  const onclick = () => rewrite(equations.checked, outcome);
  return element(
    'div',
    { className: 'heading' },
    element('div', {}, element('h2', {}, name), element('p', { className: 'hint' }, facts)),
    canRewrite && isWord && element('label', { className: 'option' }, equations, "Turn equations into Word's own"),
    canRewrite && element('button', { onclick }, 'Rewrite with PNG pictures'),
    outcome,
  );
}

export function errorLine(message: string): HTMLElement {
  return element('p', { className: 'error' }, message);
}

export function warningList(warnings: string[]): HTMLElement | undefined {
  if (warnings.length === 0) return undefined;
  const items = warnings.map((text) => element('li', {}, text));
  return element('ul', { className: 'warnings', ariaLabel: 'Warnings', tabIndex: 0 }, ...items);
}

function notation(name: string, text: string): HTMLElement {
  const field = element('textarea', { value: text, readOnly: true, rows: 2, ariaLabel: name });
  const copy = element('button', { ariaLive: 'polite' }, `Copy ${name}`);
  copy.onclick = async () => {
    try {
      await navigator.clipboard.writeText(text);
      copy.textContent = 'Copied';
    } catch {
      // A page that is served without HTTPS has no clipboard.
      field.select();
      copy.textContent = document.execCommand('copy') ? 'Copied' : 'Selected';
    }
    setTimeout(() => copy.replaceChildren(`Copy ${name}`), COPIED_MILLISECONDS);
  };
  return element('div', { className: 'notation' }, field, copy);
}

function sizeOf({ size }: Blob): string {
  return size < 1e6 ? `${(size / 1e3).toFixed(size < 1e4 ? 1 : 0)}\u00a0KB` : `${(size / 1e6).toFixed(1)}\u00a0MB`;
}
