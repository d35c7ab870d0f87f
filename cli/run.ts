import { Arguments, parseArguments } from './arguments.js';
import { COMMANDS, type Command } from './commands.js';
import type { Host } from './host.js';
import { asFailure, EXIT, PROGRAM, say, suggest, usageError, type ExitStatus } from './messages.js';
import { ACCEPTED_ANYWHERE, GROUPS } from './options.js';

/** Runs one command line. It reports every failure itself, and never rejects. */
export async function run(argv: readonly string[], host: Host): Promise<ExitStatus> {
  try {
    return await dispatch(parseArguments(argv), host);
  } catch (error) {
    const { message, status } = asFailure(error);
    say(host, message);
    if (status === EXIT.usage) host.writeError(`Try "${PROGRAM} --help".\n`);
    return status;
  }
}

async function dispatch(args: Arguments, host: Host): Promise<ExitStatus> {
  const [name, ...operands] = args.operands;
  if (name === 'help' || args.has('help') || args.has('version') || args.all('select').includes('help')) {
    const { answer } = await import('./help/answer.js');
    await host.writeOutput(await answer(args));
    return EXIT.success;
  }
  const command = findCommand(name);
  const own = new Arguments(args.options, operands);
  checkArguments(command, own);
  return command.run(own, host);
}

function findCommand(name: string | undefined): Command {
  const command = COMMANDS.find((one) => one.name === name);
  if (command) return command;
  const names = COMMANDS.map((one) => one.name);
  const known = `; the commands are ${names.join(', ')}`;
  if (name === undefined) throw usageError(`no command given${known}`);
  throw usageError(`unknown command "${name}"${suggest(name, names) || known}`);
}

function checkArguments(command: Command, args: Arguments): void {
  const accepted = [...ACCEPTED_ANYWHERE, ...[GROUPS.general, ...command.groups].flatMap((group) => group.options)];
  const stray = args.options.find(({ name }) => !accepted.includes(name));
  if (stray) throw usageError(`${command.name} has no option --${stray.name}`);

  const [least, most] = command.operands(args);
  const given = args.operands.length;
  if (given >= least && given <= most) return;
  const forms = command.forms.map((form) => `"${command.name} ${form}"`).join(' or ');
  throw usageError(`too ${given < least ? 'few' : 'many'} arguments; use ${forms}`);
}
