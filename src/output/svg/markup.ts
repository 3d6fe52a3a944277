const CHUNK_LENGTH = 64 * 1024;
/**
 * libxml2, which librsvg and Inkscape read with, gives up when 10 MB have gathered in its buffer. It only empties the
 * buffer when that runs low between two elements, and white space longer than one of its reads makes sure of that.
 */
const BYTES_BETWEEN_PAUSES = 2_000_000;
const PAUSE_LENGTH = 4200;

let encoder: InstanceType<typeof TextEncoder> | undefined;

export function encodeUtf8(text: string): Uint8Array {
  encoder ??= new TextEncoder();
  return encoder.encode(text);
}

/** Lines of markup, encoded as they come, since a plot's million strings would take many times the room. */
export class Markup {
  private readonly chunks: Uint8Array[] = [];
  private pending = '';
  private bytesSincePause = 0;

  /** Each line must end between two elements. */
  push(line: string): number {
    if (line.length > BYTES_BETWEEN_PAUSES) this.pauseAfter(CHUNK_LENGTH);
    this.pending += `${line}\n`;
    if (this.pending.length >= CHUNK_LENGTH) this.pauseAfter(BYTES_BETWEEN_PAUSES);
    return this.pending.length;
  }

  /** Ends it. */
  encoded(): readonly Uint8Array[] {
    this.pauseAfter(BYTES_BETWEEN_PAUSES);
    return this.chunks;
  }

  private pauseAfter(mostBytes: number): void {
    const chunk = encodeUtf8(this.pending);
    this.pending = '';
    this.chunks.push(chunk);
    this.bytesSincePause += chunk.length;
    if (this.bytesSincePause <= mostBytes) return;
    this.chunks.push(encodeUtf8(`${' '.repeat(PAUSE_LENGTH)}\n`));
    this.bytesSincePause = 0;
  }
}
