import type { Archive } from '../../model/document.js';
import type { Limits } from '../../model/limits.js';
import { SpvError } from '../../model/problem.js';
import type { PivotTable } from '../../model/table.js';
import type { XmlElement } from '../xml.js';

export const readModel: (element: XmlElement, archive: Archive, limits: Limits) => PivotTable[] = () => {
  throw new SpvError('unsupported', 'models are not read yet');
};
