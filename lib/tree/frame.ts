// A tree as plain data.
import type { DataFrame, Datum } from '../model/data-frame.js';
import { walkTree, type Tree, type Visit } from '../model/tree.js';
import { percent } from './wording.js';

type Column = readonly [name: string, read: (visit: Visit) => Datum | undefined];

/** Nodes are numbered, though PMML allows any identifier. */
function identifier(id: string | undefined): Datum | undefined {
  return id !== undefined && /^\d{1,15}$/.test(id) ? Number(id) : id;
}

/** A row for each node. The statistics of a split are in the row of the node that it divides. */
export function treeFrame({ title, root, categories }: Tree): DataFrame {
  const visits = [...walkTree(root)];
  const always: Column[] = [
    ['node', ({ node }) => identifier(node.id)],
    ['parent', ({ parent }) => identifier(parent?.id)],
    ['depth', ({ depth }) => depth],
    ['variable', ({ parent }) => parent?.split?.variable],
    ['condition', ({ node, parent }) => parent && node.condition],
    ['n', ({ node }) => node.count],
    ['percent', ({ node }) => percent(node.count, root.count)],
    ['predicted', ({ node }) => node.predicted],
    ...categories.map((name, i): Column => [`n: ${name}`, ({ node }) => node.distribution[i]]),
  ];
  const ifPresent: Column[] = [
    ['mean', ({ node }) => node.mean],
    ['standard_deviation', ({ node }) => node.standardDeviation],
    ['split_variable', ({ node }) => node.split?.variable],
    ['adjusted_p', ({ node }) => node.split?.pValue],
    ['chi_square', ({ node }) => node.split?.chiSquare],
    ['f', ({ node }) => node.split?.f],
    ['df1', ({ node }) => node.split?.df1],
    ['df2', ({ node }) => node.split?.df2],
    ['improvement', ({ node }) => node.split?.improvement],
  ];
  const columns = [...always, ...ifPresent.filter(([, read]) => visits.some((visit) => read(visit) !== undefined))];
  return {
    name: title,
    columns: columns.map(([name]) => name),
    rows: visits.map((visit) => columns.map(([, read]) => read(visit) ?? null)),
  };
}
