import type { Warning } from '../../index.js';
import type { BatchFlags } from '../arguments/request.js';
import type { Failure } from '../failure.js';
import { labelOf, type SourceName } from '../inputs/source.js';
import { type Format, STDOUT } from '../outputs/destination.js';
import { type Colors, isCapableTerminal } from './colors.js';
import { ProgressBar } from './progress-bar.js';
import { printable, STDERR_FD, writeJsonLine, writeMessage } from './terminal.js';

/** What became of one input, as `--json` prints it. */
export type Outcome = { readonly warnings: readonly Warning[] } & (
  | { status: 'converted'; output: string; format: Format; width: number; height: number; bytes: number }
  | { status: 'skipped'; output?: string; reason: 'exists' | 'no-metafiles' }
  | { status: 'failed'; error: Failure }
);

export function noMetafilesLine(source: SourceName): string {
  return `${printable(labelOf(source))}: no metafiles in this document\n`;
}

export function warningText({ message, count }: Warning): string {
  return count > 1 ? `${message} (${count} times)` : message;
}

export function errorLine(source: SourceName, { message }: Failure, colors: Colors): string {
  return `${colors.red('error:')} ${printable(`${labelOf(source)}: ${message}`)}\n`;
}

/** Tells the user how a conversion goes: a line for each input, or on a terminal a bar and only the problems. */
export class Reporter {
  private readonly counts = { converted: 0, skipped: 0, failed: 0 };
  private readonly bar: ProgressBar | undefined;
  private warned = 0;

  /** One input alone gets its line and no summary. */
  constructor(
    private readonly flags: BatchFlags,
    private readonly colors: Colors,
    private readonly isBatch: boolean,
  ) {
    this.bar = isBatch && !flags.quiet && isCapableTerminal(STDERR_FD) ? new ProgressBar() : undefined;
  }

  get hasFailures(): boolean {
    return this.counts.failed > 0;
  }

  progress(done: number, total: number): void {
    this.bar?.show(done, total);
  }

  report(source: SourceName, outcome: Outcome): void {
    this.counts[outcome.status]++;
    if (outcome.status === 'converted' && outcome.warnings.length > 0) this.warned++;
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
    ];
    const summary = `${parts.filter(Boolean).join(', ')} in ${process.uptime().toFixed(1)} s\n`;
    writeMessage(isInterrupted ? `interrupted: ${summary}` : summary);
  }

  private linesFor(source: SourceName, outcome: Outcome): string {
    if (outcome.status === 'failed') return errorLine(source, outcome.error, this.colors);
    if (this.flags.quiet) return '';
    const label = labelOf(source);
    const warnings = outcome.warnings
      .map((warning) => `${this.colors.yellow('warning:')} ${printable(`${label}: ${warningText(warning)}`)}\n`)
      .join('');
    if (this.flags.json || outcome.output === STDOUT) return warnings;
    if (outcome.status === 'skipped' && outcome.reason === 'no-metafiles') return noMetafilesLine(source);
    if (this.bar) return warnings;
    const line =
      outcome.status === 'skipped'
        ? `${label}: skipped, ${outcome.output} exists`
        : `${label} -> ${outcome.output} (${outcome.width} x ${outcome.height})`;
    return `${warnings}${printable(line)}\n`;
  }
}
