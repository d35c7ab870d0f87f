import type { Archive } from '../model/document.js';
import type { Limits } from '../model/limits.js';
import { SpvError } from '../model/problem.js';
import type { Tree } from '../model/tree.js';
import type { XmlElement } from './xml.js';

export const readTree: (element: XmlElement, archive: Archive, limits: Limits) => Tree = () => {
  throw new SpvError('unsupported', 'trees are not read yet');
};
