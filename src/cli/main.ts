import { parseArguments } from './arguments/parse.js';
import { runConvert } from './convert-command.js';
import { ExitStatus, failureOf, isClosedPipe, UsageError } from './failure.js';
import { printable, writeMessage } from './messages/terminal.js';
import { WORKER_VARIABLE } from './pool/task.js';

async function run(args: readonly string[]): Promise<number> {
  try {
    const request = parseArguments(args);
    if (typeof request === 'number') return request;
    if (request.command === 'info') return await (await import('./info-command.js')).runInfo(request);
    if (request.command === 'rewrite') return await (await import('./rewrite-command.js')).runRewrite(request);
    return await runConvert(request);
  } catch (error) {
    if (isClosedPipe(error)) return ExitStatus.ClosedPipe;
    writeMessage(`error: ${printable(failureOf(error).message)}\n`);
    return error instanceof UsageError ? ExitStatus.Usage : ExitStatus.Failed;
  }
}

if (process.env[WORKER_VARIABLE] && process.send) import('./pool/worker.js').then(({ serve }) => serve());
// Everything is written synchronously, so nothing is left to wait for.
else run(process.argv.slice(2)).then((status) => process.exit(status));
