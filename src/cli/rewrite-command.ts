import { type Conversion, type ConvertOptions, type Rewriting, rewrite } from '../index.js';
import type { Request } from './arguments/request.js';
import { runBatch } from './batch.js';
import { ExitStatus, failureOf, InputError, isClosedPipe } from './failure.js';
import { findSources, isOneFile, takeShard } from './inputs/find.js';
import type { Source } from './inputs/source.js';
import { colorsFor } from './messages/colors.js';
import { type Outcome, Reporter, strictFailure } from './messages/reporter.js';
import { STDERR_FD } from './messages/terminal.js';
import { checkStdout, destinationOf } from './outputs/destination.js';
import { nameRewritten, withoutEarlierOutputs } from './outputs/rewritten-names.js';
import { OutputWriter } from './outputs/write.js';
import type { Runner } from './pool/task.js';

/** Enough to keep the workers busy while one document is read or written, and few enough to bound the memory. */
const DOCUMENTS_AT_A_TIME = 3;

type Members = Rewriting['members'];

export async function runRewrite(request: Request): Promise<number> {
  const { flags } = request;
  checkStdout(request);
  const all = withoutEarlierOutputs(await findSources(request), flags.output);
  if (all.length === 0) throw new InputError('no-match', 'every document found is the output of an earlier run');
  const destination = destinationOf(request, all);
  const outputOf = nameRewritten(all, destination);
  const writer = new OutputWriter(destination, all);
  const sources = takeShard(all, flags.shard);
  const reporter = new Reporter(flags, await colorsFor(STDERR_FD), !isOneFile(request, all) || sources.length !== 1);
  // Each document counts as one, so that the bar never goes back.
  const shares = new Map<Source, number>();
  let finished = 0;
  const showProgress = (source: Source, done: number, total: number): void => {
    shares.set(source, total > 0 ? done / total : 0);
    if (sources.length === 1) reporter.progress(done, total);
    else reporter.progress(finished + [...shares.values()].reduce((sum, share) => sum + share), sources.length);
  };

  async function rewriteOne(source: Source, runner: Runner): Promise<Outcome> {
    const output = outputOf(source);
    if (flags.skipExisting && output && writer.isWritten(output))
      return { status: 'skipped', reason: 'exists', output, warnings: [] };
    const { format: _, ...options } = request.options;
    const { data, members, warnings } = await rewrite(source.read(), {
      ...options,
      equations: flags.equations,
      concurrency: runner.capacity,
      convertPicture: (bytes, pictureOptions) => convertWith(runner, bytes, pictureOptions),
      onProgress: (done, total) => showProgress(source, done, total),
    });
    // A scan leaves no copy beside a document that needed nothing.
    if (members.length === 0 && source.isFound && destination.kind === 'beside')
      return { status: 'skipped', reason: 'no-metafiles', warnings };
    const problems = flags.strict ? problemsOf(members, warnings) : [];
    if (problems.length > 0)
      return { ...strictFailure(problems, '--strict writes no such document'), warnings, members };
    if (output === undefined) throw new InputError('unreadable', 'it changed while it was read');
    await writer.write(output, { data });
    return { status: 'converted', output, bytes: data.length, warnings, members };
  }

  await runBatch<Outcome>(sources, request, {
    atATime: DOCUMENTS_AT_A_TIME,
    handle: (source, runner) =>
      rewriteOne(source, runner)
        .catch((error): Outcome => {
          if (isClosedPipe(error)) throw error;
          return { status: 'failed', error: failureOf(error), warnings: [] };
        })
        .finally(() => {
          shares.delete(source);
          finished++;
        }),
    report: (source, outcome) => reporter.report(source, outcome),
    finish: (isInterrupted) => reporter.finish(isInterrupted),
  });
  return reporter.hasFailures ? ExitStatus.Failed : ExitStatus.Done;
}

function convertWith(runner: Runner, bytes: Uint8Array, options: ConvertOptions): Promise<Conversion> {
  return runner.run({ size: bytes.length, read: () => bytes }, { command: 'convert', options }) as Promise<Conversion>;
}

function problemsOf(members: Members, warnings: Rewriting['warnings']): { message: string; count: number }[] {
  const inMembers = members.flatMap(({ member, warnings, error }) =>
    [...warnings, ...(error ? [{ ...error, count: 1 }] : [])].map(({ message, count }) => ({
      message: `${member}: ${message}`,
      count,
    })),
  );
  return [...warnings, ...inMembers];
}
