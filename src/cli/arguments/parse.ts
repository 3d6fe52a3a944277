import { CommanderError } from 'commander';
import { checkOptions } from '../../index.js';
import { causeOf, ExitStatus, UsageError } from '../failure.js';
import { printable, writeMessage, writeStdout } from '../messages/terminal.js';
import { convertCommand, infoCommand } from './commands.js';
import type { BatchFlags, Request } from './request.js';

/** Gives an exit status instead when there is nothing more to do: after the help, the version or a complaint. */
export function parseArguments(args: readonly string[]): Request | number {
  // Two commands side by side: as a subcommand, `info` would lose the flags that they share to its parent.
  const isInfo = args[0] === 'info';
  const command = (isInfo ? infoCommand() : convertCommand()).exitOverride().configureOutput({
    writeOut: writeStdout,
    writeErr: writeMessage,
    outputError: (text, write) => write(text.split('\n').map(printable).join('\n')),
  });
  try {
    if (args.length === 0) command.help({ error: true });
    command.parse(args.slice(isInfo ? 1 : 0), { from: 'user' });
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? ExitStatus.Done : ExitStatus.Usage;
    throw error;
  }
  if (!isInfo && command.args[0] === 'info' && !args.includes('--')) {
    throw new UsageError('info must come before the options; write ./info for a file of that name');
  }
  const { output, jobs, shard, timeout, skipExisting, strict, json, quiet, ...options } = command.opts<
    BatchFlags & Request['options']
  >();
  try {
    checkOptions(options);
  } catch (error) {
    throw new UsageError(causeOf(error));
  }
  const flags = { output, jobs, shard, timeout, skipExisting, strict, json, quiet };
  return { command: isInfo ? 'info' : 'convert', inputs: command.args, flags, options };
}
