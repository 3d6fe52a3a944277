import { writeMessage } from './terminal.js';

const REDRAW_MS = 80;
const MAX_BAR_WIDTH = 30;
const DEFAULT_COLUMNS = 80;

/** A line at the bottom of the terminal. It is drawn with carriage returns alone, so it leaves no mode to restore. */
export class ProgressBar {
  private readonly started = Date.now();
  private lastDrawn = 0;
  private shownLength = 0;

  show(done: number, total: number): void {
    const now = Date.now();
    if (this.shownLength > 0 && now - this.lastDrawn < REDRAW_MS && done < total) return;
    this.lastDrawn = now;
    const secondsLeft = (((now - this.started) / 1000) * (total - done)) / done;
    const estimate = done > 0 && secondsLeft >= 1 ? `, ${duration(secondsLeft)} left` : '';
    const figures = ` ${Math.floor((100 * done) / total)}% ${Math.floor(done)}/${total}${estimate}`;
    const room = (process.stderr.columns || DEFAULT_COLUMNS) - 1;
    const width = Math.max(0, Math.min(MAX_BAR_WIDTH, room - figures.length));
    const filled = Math.round((width * done) / total);
    const line = ('█'.repeat(filled) + '░'.repeat(width - filled) + figures).padEnd(this.shownLength).slice(0, room);
    writeMessage(`\r${line}`);
    this.shownLength = line.length;
  }

  clear(): void {
    if (this.shownLength > 0) writeMessage(`\r${' '.repeat(this.shownLength)}\r`);
    this.shownLength = 0;
  }
}

function duration(seconds: number): string {
  return seconds < 90 ? `${Math.round(seconds)} s` : `${Math.round(seconds / 60)} min`;
}
