import { card, counted, documentHeading, element, empty, errorLine, save, warningList } from './cards.ts';
import { Queue, type Task } from './queue.ts';
import type { Result, Settings } from './worker.ts';

/** A file that the user gave, and what has come of it under the present settings. */
interface Input {
  readonly file: File;
  /** Holds its card, or for a document its heading and cards. */
  readonly node: HTMLElement;
  results: Result[];
  isDocument?: boolean;
}

const byId = <Kind extends HTMLElement>(id: string) => document.getElementById(id) as Kind;
const form = byId<HTMLFormElement>('settings');
const picker = byId<HTMLInputElement>('picker');

const inputs: Input[] = [];
const queue = new Queue(showStatus);
let cancelled: Task[] = [];
let settings = readSettings();

function readSettings(): Settings {
  const { format, width, height, background, colour } = Object.fromEntries(new FormData(form));
  return {
    format: format as Settings['format'],
    width: Number(width) || undefined,
    height: Number(height) || undefined,
    background: String(background === 'colour' ? colour : background),
  };
}

function addFiles(files: File[]): void {
  const added = files.map((file): Input => ({ file, node: element('section', {}), results: [] }));
  inputs.push(...added);
  byId('loose').prepend(...added.map(({ node }) => node));
  for (const input of added) convertInput(input);
}

function convertInput(input: Input): void {
  const { file, node } = input;
  let cards: HTMLElement = node;
  const reset = () => {
    input.results = [];
    empty(node);
    cards = node;
  };
  const show = (result: Result) => {
    input.results.push(result);
    cards.append(card(result));
  };
  reset();
  queue.add({
    job: { kind: 'convert', file, settings },
    label: `Converting ${file.name}`,
    onStart: reset,
    onReport(report) {
      if (report.kind === 'result') show(report.result);
      if (report.kind === 'failed') show({ name: file.name, warnings: [], error: report.message });
      if (report.kind !== 'document') return;
      if (!input.isDocument) byId('documents').prepend(node);
      input.isDocument = true;
      cards = element('div', { className: 'cards' });
      node.append(
        documentHeading(file.name, report.info, (equations, outcome) => rewriteFile(file, equations, outcome)),
        cards,
      );
    },
  });
}

function rewriteFile(file: File, equations: boolean, outcome: HTMLElement): void {
  queue.add({
    job: { kind: 'rewrite', file, equations },
    label: `Rewriting ${file.name}`,
    onReport(report) {
      if (report.kind === 'failed') outcome.replaceChildren(errorLine(report.message));
      if (report.kind !== 'file') return;
      const summary = element('p', {}, `Saved as ${report.file.name}. ${report.summary}`);
      outcome.replaceChildren(summary, warningList(report.warnings) ?? '');
      save(report.file);
    },
  });
}

function downloadAll(): void {
  const files = new Map<string, Blob>();
  const taken = new Set<string>();
  for (const { file, results, isDocument } of inputs) {
    for (const { picture } of results) {
      if (!picture) continue;
      const wanted = [...(isDocument ? [file.name.replaceAll('.', '_')] : []), picture.file.name]
        .map((name) => name.replace(/[\p{Cc}\\/:*?"<>|]/gu, '_'))
        .join('/');
      let path = wanted;
      for (let n = 2; taken.has(path.toLowerCase()); n++) path = wanted.replace(/(?=\.\w+$)/, `-${n}`);
      taken.add(path.toLowerCase());
      files.set(path, picture.file);
    }
  }
  queue.add({
    job: { kind: 'zip', files },
    label: `Packing ${counted(files.size, 'picture')}`,
    onReport(report) {
      if (report.kind === 'file') save(report.file);
      if (report.kind === 'failed') alert(`The pictures could not be packed: ${report.message}`);
    },
  });
}

function showStatus(): void {
  const { current } = queue;
  const results = inputs.flatMap((input) => input.results);
  const pictures = results.filter(({ picture }) => picture).length;
  const failures = results.filter(({ error }) => error).length;
  const summary = [
    cancelled.length > 0 && 'Cancelled',
    inputs.length > 0 && counted(pictures, 'picture'),
    failures > 0 && `${failures} failed`,
  ];
  const text = current ? `${current.label}…` : summary.filter(Boolean).join(' · ');
  // A screen reader would repeat it for each picture.
  if (byId('status').textContent !== text) byId('status').textContent = text;
  byId<HTMLProgressElement>('progress').value = queue.progress;
  const focused = document.activeElement as HTMLElement;
  const shown = {
    progress: current,
    cancel: current,
    resume: !current && cancelled.length > 0,
    clear: !current && inputs.length > 0,
    'download-all': !current && pictures > 0,
  };
  for (const [id, isShown] of Object.entries(shown)) byId(id).hidden = !isShown;
  // The keyboard's place must not vanish with its button.
  if (focused.hidden)
    ['cancel', 'resume', 'download-all', 'pick']
      .map((id) => byId(id))
      .find(({ hidden }) => !hidden)
      ?.focus();
}

form.onchange = ({ target }) => {
  if (!form.reportValidity()) return;
  if (target === form.elements.namedItem('colour')) form.background.value = 'colour';
  settings = readSettings();
  const others = queue.cancel().filter(({ job }) => job.kind !== 'convert');
  cancelled = [];
  for (const task of others) queue.add(task);
  for (const input of inputs) convertInput(input);
};
byId('cancel').onclick = () => {
  cancelled.push(...queue.cancel());
  showStatus();
};
byId('resume').onclick = () => {
  for (const task of cancelled.splice(0)) queue.add(task);
};
byId('clear').onclick = () => {
  cancelled = [];
  inputs.length = 0;
  for (const id of ['loose', 'documents']) empty(byId(id));
  showStatus();
};
byId('download-all').onclick = downloadAll;
byId('pick').onclick = () => picker.click();
picker.onchange = () => {
  addFiles([...(picker.files ?? [])]);
  picker.value = '';
};
for (const button of document.querySelectorAll<HTMLElement>('[data-sample]')) {
  const name = String(button.dataset.sample);
  button.onclick = async () => {
    const response = await fetch(name).catch(() => undefined);
    if (response?.ok) addFiles([new File([await response.blob()], name)]);
    else byId('status').textContent = `The sample ${name} could not be loaded.`;
  };
}

document.ondragover = (event) => {
  event.preventDefault();
  document.body.classList.add('dragging');
};
document.ondragleave = () => document.body.classList.remove('dragging');
document.ondrop = (event) => {
  event.preventDefault();
  document.body.classList.remove('dragging');
  addFiles([...(event.dataTransfer?.files ?? [])]);
};
