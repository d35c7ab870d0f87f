import type { Action } from '../action.js';
import { EXIT } from '../messages.js';
import { openSource } from '../source.js';

export const detect: Action = async (args, host) => {
  await openSource(args, host);
  return EXIT.success;
};
