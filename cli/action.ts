import type { Arguments } from './arguments.js';
import type { Host } from './host.js';
import type { ExitStatus } from './messages.js';

/** What a command does. `args` holds the operands that follow the command's name. */
export type Action = (args: Arguments, host: Host) => Promise<ExitStatus>;
