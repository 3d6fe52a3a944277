import type { Conversion, MetafileInfo } from '../index.js';
import type { Request } from './arguments/request.js';
import { runBatch } from './batch.js';
import { ExitStatus, type Failure, failureOf } from './failure.js';
import { findSources, takeShard } from './inputs/find.js';
import { labelOf, type Source } from './inputs/source.js';
import { colorsFor } from './messages/colors.js';
import { describe } from './messages/info-text.js';
import { errorLine, noMetafilesLine } from './messages/reporter.js';
import { STDERR_FD, STDOUT_FD, writeJsonLine, writeMessage, writeStdout } from './messages/terminal.js';
import type { Input, Runner } from './pool/task.js';

/** As `--json` prints it. */
type Finding = MetafileInfo | { grade?: 'no'; error: Failure } | { reason: 'no-metafiles' };

export async function runInfo(request: Request): Promise<number> {
  const { flags } = request;
  const [colors, errorColors] = [await colorsFor(STDOUT_FD), await colorsFor(STDERR_FD)];
  let status: number = ExitStatus.Done;
  let separator = '';
  await runBatch(takeShard(await findSources(request), flags.shard), request, {
    handle: (source, runner) => inspectOne(source, request, runner),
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

async function inspectOne(source: Source, { options }: Request, runner: Runner): Promise<Finding> {
  if (source.kind === 'document') return { reason: 'no-metafiles' };
  try {
    const info = (await runner.run(source, { command: 'info', options })) as MetafileInfo;
    return source.equation ? { ...info, formula: (await formulaOf(source.equation, runner)) ?? info.formula } : info;
  } catch (thrown) {
    const error = failureOf(thrown);
    return { grade: error.code === 'not-a-metafile' ? 'no' : undefined, error };
  }
}

/** Equation Editor keeps a formula only in the object beside its picture. One that cannot be read is not shown. */
async function formulaOf(equation: Input, runner: Runner): Promise<MetafileInfo['formula']> {
  const write = (format: 'latex' | 'mathml') =>
    runner.run(equation, { command: 'convert', options: { format } }) as Promise<Conversion>;
  try {
    const [latex, mathml] = await Promise.all([write('latex'), write('mathml')]);
    return { latex: latex.text ?? '', mathml: mathml.text ?? '', warnings: latex.warnings };
  } catch {
    return undefined;
  }
}
