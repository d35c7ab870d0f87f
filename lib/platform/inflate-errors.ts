import { SpvError } from '../model/problem.js';

export function oversizeStream(maxSize: number): SpvError {
  return new SpvError('limit', `more than ${maxSize} bytes when inflated (the memberBytes limit)`);
}

export function corruptStream(cause: string): SpvError {
  return new SpvError('damaged', `the compressed data is corrupt (${cause})`);
}
