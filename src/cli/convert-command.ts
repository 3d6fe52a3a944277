import type { Conversion } from '../index.js';
import type { BatchFlags, Request } from './arguments/request.js';
import { runBatch } from './batch.js';
import { ExitStatus, failureOf, InputError, isClosedPipe } from './failure.js';
import { findSources, isOneFile, takeShard } from './inputs/find.js';
import type { Source } from './inputs/source.js';
import { colorsFor } from './messages/colors.js';
import { type Outcome, Reporter, warningText } from './messages/reporter.js';
import { STDERR_FD } from './messages/terminal.js';
import { checkStdout, destinationOf, formatOf } from './outputs/destination.js';
import { nameMembers, nameOutputs } from './outputs/names.js';
import { OutputWriter } from './outputs/write.js';
import type { Runner } from './pool/task.js';

export async function runConvert(request: Request): Promise<number> {
  const { flags } = request;
  checkStdout(request);
  const all = await findSources(request);
  const [destination, format] = [destinationOf(request, all), formatOf(request)];
  const outputOf = nameOutputs(all, destination, format);
  // Weak, since a member keeps its whole document in memory.
  const memberOutputs = new WeakMap<Source, string>();
  const writer = new OutputWriter(destination, all);
  const sources = takeShard(all, flags.shard);
  const isOneNamedFile = isOneFile(request, all) && sources.length === 1;
  const reporter = new Reporter(flags, await colorsFor(STDERR_FD), !isOneNamedFile);
  await runBatch<Outcome>(sources, flags, {
    task: { command: 'convert', options: { ...request.options, format } },
    opened(document, members) {
      const nameOf = nameMembers(members, outputOf(document) ?? '', format);
      for (const member of members) memberOutputs.set(member, nameOf(member));
    },
    handle: (source, runner) =>
      convertOne(source, memberOutputs.get(source) ?? outputOf(source), flags, runner, writer),
    report: (source, outcome) => reporter.report(source, outcome),
    progress: (done, total) => reporter.progress(done, total),
    finish: (isInterrupted) => reporter.finish(isInterrupted),
  });
  return reporter.hasFailures ? ExitStatus.Failed : ExitStatus.Done;
}

/** An unusable source has no output, and is only tried to learn what is wrong with it. */
async function convertOne(
  source: Source,
  output: string | undefined,
  { skipExisting, strict }: BatchFlags,
  runner: Runner,
  writer: OutputWriter,
): Promise<Outcome> {
  if (source.kind === 'document') return { status: 'skipped', reason: 'no-metafiles', warnings: [] };
  if (skipExisting && output && source.kind === 'metafile' && writer.isWritten(output))
    return { status: 'skipped', reason: 'exists', output, warnings: [] };
  try {
    const picture = (await runner.run(source)) as Conversion;
    const { data, format, width, height, warnings } = picture;
    if (strict && warnings.length > 0) {
      const message = `${warnings.map(warningText).join('; ')} (a warning, which --strict makes a failure)`;
      return { status: 'failed', error: { code: 'strict', message }, warnings };
    }
    if (output === undefined) throw new InputError('unreadable', 'it changed while it was read');
    await writer.write(output, picture);
    return { status: 'converted', output, format, width, height, bytes: data.length, warnings };
  } catch (error) {
    if (isClosedPipe(error)) throw error;
    return { status: 'failed', error: failureOf(error), warnings: [] };
  }
}
