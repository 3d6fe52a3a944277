import type { MetafileInfo } from '../index.js';
import type { Request } from './arguments/request.js';
import { runBatch } from './batch.js';
import { ExitStatus, type Failure, failureOf } from './failure.js';
import { findSources, takeShard } from './inputs/find.js';
import { labelOf, type Source } from './inputs/source.js';
import { colorsFor } from './messages/colors.js';
import { describe } from './messages/info-text.js';
import { errorLine, noMetafilesLine } from './messages/reporter.js';
import { STDERR_FD, STDOUT_FD, writeJsonLine, writeMessage, writeStdout } from './messages/terminal.js';
import type { Runner } from './pool/task.js';

/** As `--json` prints it. */
type Finding = MetafileInfo | { grade?: 'no'; error: Failure } | { reason: 'no-metafiles' };

export async function runInfo(request: Request): Promise<number> {
  const { flags } = request;
  const [colors, errorColors] = [await colorsFor(STDOUT_FD), await colorsFor(STDERR_FD)];
  let status: number = ExitStatus.Done;
  let separator = '';
  await runBatch(takeShard(await findSources(request), flags.shard), flags, {
    task: { command: 'info', options: request.options },
    handle: inspectOne,
    report(source, finding) {
      if ('error' in finding) {
        status = ExitStatus.Failed;
        writeMessage(errorLine(source, finding.error, errorColors));
      }
      if (flags.json) writeJsonLine({ input: source.path, member: source.member, ...finding });
      else if ('reason' in finding) writeMessage(noMetafilesLine(source));
      else if ('format' in finding) {
        writeStdout(separator + describe(labelOf(source), finding, colors));
        separator = '\n';
      }
    },
  });
  return status;
}

async function inspectOne(source: Source, runner: Runner): Promise<Finding> {
  if (source.kind === 'document') return { reason: 'no-metafiles' };
  try {
    return (await runner.run(source)) as MetafileInfo;
  } catch (thrown) {
    const error = failureOf(thrown);
    return { grade: error.code === 'not-a-metafile' ? 'no' : undefined, error };
  }
}
