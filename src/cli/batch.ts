import type { Request } from './arguments/request.js';
import { hasDocuments } from './inputs/find.js';
import type { Source, SourceName } from './inputs/source.js';
import { runnerFor } from './pool/runner.js';
import type { Runner } from './pool/task.js';
import { cleanUpOnSignal } from './signals.js';

/** What a command does with a batch. */
export interface Batch<Outcome> {
  /** How many inputs are under way at once; by default as many as the runner can use. */
  readonly atATime?: number;
  /** Called when a document has been opened, before its members are handled. */
  opened?(document: Source, members: readonly Source[]): void;
  /** A rejection ends the whole batch. */
  handle(source: Source, runner: Runner): Promise<Outcome>;
  /** Called in the order of the inputs, whichever finishes first. */
  report(source: SourceName, outcome: Outcome): void;
  /** The total grows as documents are opened. */
  progress?(done: number, total: number): void;
  finish?(isInterrupted: boolean): void;
}

/** Handles as many inputs at a time as the runner can use. However it ends, no worker is left. */
export async function runBatch<Outcome>(
  sources: readonly Source[],
  request: Request,
  batch: Batch<Outcome>,
): Promise<void> {
  const runner = await runnerFor(sources, request);
  const opensDocuments = request.command !== 'rewrite' && hasDocuments(sources);
  const documents = opensDocuments ? await import('./inputs/documents.js') : undefined;
  const unreported = new Map<number, [SourceName, Outcome]>();
  let [started, done, reported, total] = [0, 0, 0, sources.length];

  function* eachInput(): Generator<Source> {
    for (const source of sources) {
      const members = documents && source.kind === 'document' ? documents.membersOf(source, request) : [source];
      total += members.length - 1;
      if (members[0].member !== undefined) batch.opened?.(source, members);
      yield* members;
    }
  }

  const inputs = eachInput();
  const lanes: Promise<void>[] = [];
  async function lane(first: Source): Promise<void> {
    for (let source: Source | undefined = first; source; source = inputs.next().value) {
      const position = started++;
      // Not the source itself: a member would keep its document in memory for as long as an earlier file takes.
      const name = { path: source.path, member: source.member };
      unreported.set(position, [name, await batch.handle(source, runner)]);
      for (let next = unreported.get(reported); next; next = unreported.get(reported)) {
        unreported.delete(reported++);
        batch.report(...next);
      }
      batch.progress?.(++done, total);
    }
  }

  if (runner.capacity > 1) {
    cleanUpOnSignal(async () => {
      await runner.close();
      for (const [, next] of [...unreported].sort(([a], [b]) => a - b)) batch.report(...next);
      batch.finish?.(true);
    });
  }
  try {
    if (total > 0) batch.progress?.(0, total);
    while (lanes.length < (batch.atATime ?? runner.capacity)) {
      const { value } = inputs.next();
      if (!value) break;
      lanes.push(lane(value));
    }
    await Promise.all(lanes);
  } finally {
    await runner.close();
  }
  batch.finish?.(false);
}
