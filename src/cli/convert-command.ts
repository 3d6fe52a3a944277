import type { Conversion } from '../index.js';
import type { Request } from './arguments/request.js';
import { runBatch } from './batch.js';
import { ExitStatus, failureOf, InputError, isClosedPipe } from './failure.js';
import { isFormula } from './formats.js';
import { findSources, hasDocuments, isOneFile, takeShard } from './inputs/find.js';
import type { Source } from './inputs/source.js';
import { colorsFor } from './messages/colors.js';
import { type Outcome, Reporter, strictFailure } from './messages/reporter.js';
import { STDERR_FD, writeStdout } from './messages/terminal.js';
import { checkStdout, destinationOf, STDOUT } from './outputs/destination.js';
import { nameOutputs } from './outputs/names.js';
import { OutputWriter } from './outputs/write.js';
import type { Runner } from './pool/task.js';

export async function runConvert(request: Request): Promise<number> {
  const { flags, format } = request;
  checkStdout(request);
  const all = await findSources(request);
  const destination = destinationOf(request, all);
  const outputOf = nameOutputs(all, destination, format);
  // Weak, since a member keeps its whole document in memory.
  const memberOutputs = new WeakMap<Source, string>();
  const naming =
    hasDocuments(all) && destination.kind !== 'file' ? await import('./outputs/member-names.js') : undefined;
  const writer = new OutputWriter(destination, all);
  const sources = takeShard(all, flags.shard);
  const isOneNamedFile = isOneFile(request, all) && sources.length === 1;
  const reporter = new Reporter(flags, await colorsFor(STDERR_FD), !isOneNamedFile);
  await runBatch<Outcome>(sources, request, {
    opened(document, members) {
      const nameOf = naming?.nameMembers(members, outputOf(document) ?? '', format);
      if (nameOf) for (const member of members) memberOutputs.set(member, nameOf(member));
    },
    handle: (source, runner) =>
      convertOne(source, memberOutputs.get(source) ?? outputOf(source), request, runner, writer),
    report(source, outcome) {
      // Several formulas can share stdout, a line each, so they are written in the order of the inputs.
      if ('text' in outcome && outcome.output === STDOUT) reporter.aside(() => writeStdout(`${outcome.text}\n`));
      reporter.report(source, outcome);
    },
    progress: (done, total) => reporter.progress(done, total),
    finish: (isInterrupted) => reporter.finish(isInterrupted),
  });
  return reporter.hasFailures ? ExitStatus.Failed : ExitStatus.Done;
}

/** An unusable source has no output, and is only tried to learn what is wrong with it. */
async function convertOne(
  source: Source,
  output: string | undefined,
  { flags, options, format }: Request,
  runner: Runner,
  writer: OutputWriter,
): Promise<Outcome> {
  if (source.kind === 'document')
    return { status: 'skipped', reason: isFormula(format) ? 'no-formula' : 'no-metafiles', warnings: [] };
  if (flags.skipExisting && output && source.kind === 'metafile' && writer.isWritten(output))
    return { status: 'skipped', reason: 'exists', output, warnings: [] };
  try {
    const task = { command: 'convert', options: { ...options, format } } as const;
    const { data, width, height, text, warnings } = (await runner.run(source, task)) as Conversion;
    if (flags.strict && warnings.length > 0) return { ...strictFailure(warnings), warnings };
    if (output === undefined) throw new InputError('unreadable', 'it changed while it was read');
    if (text === undefined) {
      await writer.write(output, { data, format });
      return { status: 'converted', output, format, width, height, bytes: data.length, warnings };
    }
    const line = Buffer.from(`${text}\n`);
    if (output !== STDOUT) await writer.write(output, { data: line, format });
    return { status: 'converted', output, format, bytes: line.length, text, picture: source.picture, warnings };
  } catch (thrown) {
    if (isClosedPipe(thrown)) throw thrown;
    const error = failureOf(thrown);
    if (error.code === 'no-formula' && source.isFound) return { status: 'skipped', reason: error.code, warnings: [] };
    return { status: 'failed', error, warnings: [] };
  }
}
