import { CommanderError } from 'commander';
import { checkOptions, type Format } from '../../index.js';
import { causeOf, ExitStatus, UsageError } from '../failure.js';
import { extensionOf, isFolder } from '../file-names.js';
import { formatOfExtension } from '../formats.js';
import { printable, writeMessage, writeStdout } from '../messages/terminal.js';
import { checkCombinations } from './combinations.js';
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
  const { output, jobs, shard, timeout, skipExisting, strict, json, quiet, rewrite, equations, ...options } =
    command.opts<BatchFlags & Request['options'] & { rewrite?: boolean }>();
  const request: Request = {
    command: isInfo ? 'info' : rewrite ? 'rewrite' : 'convert',
    format: options.format ?? (rewrite ? 'png' : formatOfOutput(output)),
    inputs: command.args,
    flags: { output, jobs, shard, timeout, equations, skipExisting, strict, json, quiet },
    options,
  };
  const warnings = checkCombinations(request);
  try {
    checkOptions(options);
  } catch (error) {
    throw new UsageError(causeOf(error));
  }
  if (!quiet) for (const warning of warnings) writeMessage(`warning: ${printable(warning)}\n`);
  return request;
}

function formatOfOutput(output = ''): Format {
  const implied = formatOfExtension(extensionOf(output));
  return implied && !isFolder(output) ? implied : 'svg';
}
