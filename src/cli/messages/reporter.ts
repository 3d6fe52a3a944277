import type { Format, Rewriting, Warning } from '../../index.js';
import type { BatchFlags } from '../arguments/request.js';
import type { Failure } from '../failure.js';
import { labelOf, type SourceName } from '../inputs/source.js';
import { STDOUT } from '../outputs/destination.js';
import { type Colors, isCapableTerminal } from './colors.js';
import { ProgressBar } from './progress-bar.js';
import { printable, STDERR_FD, writeJsonLine, writeMessage } from './terminal.js';

/** What became of one input, as `--json` prints it. */
export type Outcome = { readonly warnings: readonly Warning[]; readonly members?: Rewriting['members'] } & (
  | { status: 'converted'; output: string; format: Format; width: number; height: number; bytes: number }
  | { status: 'converted'; output: string; format: Format; bytes: number; text: string; picture?: string }
  | { status: 'converted'; output: string; bytes: number }
  | { status: 'skipped'; output?: string; reason: 'exists' | 'no-metafiles' | 'no-formula' }
  | { status: 'failed'; error: Failure }
);

export function noMetafilesLine(source: SourceName): string {
  return `${printable(labelOf(source))}: no metafiles in this document\n`;
}

export function warningText({ message, count }: Omit<Warning, 'code'>): string {
  return count > 1 ? `${message} (${count} times)` : message;
}

export function strictFailure(
  problems: readonly Omit<Warning, 'code'>[],
  why = 'a warning, which --strict makes a failure',
): { status: 'failed'; error: Failure } {
  const message = `${problems.map(warningText).join('; ')} (${why})`;
  return { status: 'failed', error: { code: 'strict', message } };
}

export function errorLine(source: SourceName, { message }: Pick<Failure, 'message'>, colors: Colors): string {
  return `${colors.red('error:')} ${printable(`${labelOf(source)}: ${message}`)}\n`;
}

/** Tells the user how a conversion goes: a line for each input, or on a terminal a bar and only the problems. */
export class Reporter {
  private readonly counts = { converted: 0, skipped: 0, failed: 0 };
  private readonly bar: ProgressBar | undefined;
  private warned = 0;
  private failedPictures = 0;

  /** One input alone gets its line and no summary. */
  constructor(
    private readonly flags: BatchFlags,
    private readonly colors: Colors,
    private readonly isBatch: boolean,
  ) {
    this.bar = !flags.quiet && isCapableTerminal(STDERR_FD) ? new ProgressBar() : undefined;
  }

  get hasFailures(): boolean {
    return this.counts.failed + this.failedPictures > 0;
  }

  progress(done: number, total: number): void {
    if (this.isBatch || total > 1) this.bar?.show(done, total);
  }

  /** Takes the bar out of the way of something else that is written. */
  aside(write: () => void): void {
    this.bar?.clear();
    write();
  }

  report(source: SourceName, outcome: Outcome): void {
    this.counts[outcome.status]++;
    if (outcome.status === 'converted') {
      const { members = [] } = outcome;
      if ([outcome, ...members].some(({ warnings }) => warnings.length > 0)) this.warned++;
      this.failedPictures += members.filter(({ error }) => error).length;
    }
    const lines = this.linesFor(source, outcome);
    if (lines || this.flags.json) this.bar?.clear();
    if (lines) writeMessage(lines);
    if (this.flags.json) writeJsonLine({ input: source.path, member: source.member, ...outcome });
  }

  finish(isInterrupted: boolean): void {
    this.bar?.clear();
    if (!this.isBatch || this.flags.quiet) return;
    const { converted, skipped, failed } = this.counts;
    const { green, yellow, red } = this.colors;
    const parts = [
      green(`${converted} converted`) + (this.warned ? yellow(` (${this.warned} with warnings)`) : ''),
      skipped ? `${skipped} skipped` : '',
      failed ? red(`${failed} failed`) : '',
      this.failedPictures ? red(`${this.failedPictures} of their pictures failed`) : '',
    ];
    const summary = `${parts.filter(Boolean).join(', ')} in ${process.uptime().toFixed(1)} s\n`;
    writeMessage(isInterrupted ? `interrupted: ${summary}` : summary);
  }

  private linesFor(source: SourceName, outcome: Outcome): string {
    if (outcome.status === 'failed') return errorLine(source, outcome.error, this.colors);
    const problems = [
      this.warningLines(source, outcome.warnings),
      ...(outcome.members ?? []).map(({ member, warnings, error }) => {
        const name = { path: source.path, member };
        return this.warningLines(name, warnings) + (error ? errorLine(name, error, this.colors) : '');
      }),
    ].join('');
    if (this.flags.quiet || this.flags.json || outcome.output === STDOUT) return problems;
    if (outcome.status === 'skipped' && outcome.reason === 'no-metafiles') return noMetafilesLine(source);
    if (this.bar && this.isBatch) return problems;
    return `${problems}${printable(labelOf(source) + resultText(outcome))}\n`;
  }

  private warningLines(source: SourceName, warnings: readonly Warning[]): string {
    if (this.flags.quiet) return '';
    const line = (warning: Warning): string => printable(`${labelOf(source)}: ${warningText(warning)}`);
    return warnings.map((warning) => `${this.colors.yellow('warning:')} ${line(warning)}\n`).join('');
  }
}

function resultText(outcome: Exclude<Outcome, { status: 'failed' }>): string {
  if (outcome.status === 'skipped')
    return `: skipped, ${outcome.reason === 'exists' ? `${outcome.output} exists` : 'no formula'}`;
  if ('width' in outcome) return ` -> ${outcome.output} (${outcome.width} x ${outcome.height})`;
  return ` -> ${outcome.output}${outcome.members ? ` (${replacementsText(outcome.members)})` : ''}`;
}

function replacementsText(members: Rewriting['members']): string {
  const replaced = (format: string, noun: string): string[] => {
    const { length } = members.filter((member) => member.status === 'converted' && member.format === format);
    return length > 0 ? [`${length} ${noun}${length > 1 ? 's' : ''}`] : [];
  };
  return `${[...replaced('png', 'picture'), ...replaced('omml', 'equation')].join(' and ') || 'nothing'} replaced`;
}
