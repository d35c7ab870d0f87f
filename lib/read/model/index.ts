// A model item. SPSS's Model Viewer builds its views from the model's XML, and this builds their tables.
import type { Archive } from '../../model/document.js';
import { checkLimit, type Limits } from '../../model/limits.js';
import { SpvError, within } from '../../model/problem.js';
import type { PivotTable } from '../../model/table.js';
import { memberName, parseMember } from '../pmml.js';
import { child, children, type XmlElement } from '../xml.js';
import { clusterTables } from './clusters.js';
import { readContainer, readViewerState } from './container.js';
import { labelFor } from './names.js';
import { nonparametricTables } from './nonparametric.js';
import { findModels, importanceTable, type Model } from './parts.js';
import { mergedCategoryTable, preparationTable } from './preparation.js';
import { regressionTables } from './regression.js';
import { findGeneralTables, generalTables } from './structured.js';
import { componentTable, summaryTable } from './summary.js';
import { text } from './table-builder.js';

function readDocuments(element: XmlElement, archive: Archive, limits: Limits): XmlElement[] {
  const path = memberName(element, 'path');
  if (path) return [parseMember(archive, path, limits)];
  const containers = ['pmmlContainerPath', 'statsContainerPath'].flatMap((name) => memberName(element, name) ?? []);
  if (containers.length === 0) return readViewerState(child(element, 'ViZml')?.text ?? '', limits);
  return containers.flatMap((member) => within({ member }, () => readContainer(archive.read(member), limits)));
}

/** Says in each title which of several models the table is about. */
function qualified(tables: PivotTable[], qualifier: string): PivotTable[] {
  return tables.map((table) =>
    table.title?.type === 'text' ? { ...table, title: text(`${table.title.text} (${qualifier})`) } : table,
  );
}

function modelTables(model: Model): PivotTable[] {
  if (model.definition?.name === 'ClusteringModel') return clusterTables(model, model.definition);
  return [summaryTable, importanceTable, componentTable, regressionTables, mergedCategoryTable].flatMap((tables) =>
    tables(model),
  );
}

/** Boosting and bagging give an ensemble, and beside it an ordinary model to compare it with. */
function nameModel({ components, results }: Model, index: number): string {
  if (components.length > 0) return 'Ensemble';
  const algorithm = child(results, 'PredictiveSummary')?.attributes.algorithmName;
  return algorithm?.endsWith('_reference') ? 'Reference Model' : `Model ${index + 1}`;
}

function documentTables(
  pmml: XmlElement | undefined,
  statistics: XmlElement | undefined,
  limits: Limits,
): PivotTable[] {
  const tests = children(statistics, 'Extension').flatMap((extension) => children(extension, 'NPAROutput'));
  if (tests.length > 0) return tests.flatMap(nonparametricTables);
  const models = findModels(pmml, statistics, limits);
  checkLimit(limits, 'nesting', models.length, 'models in one document');
  const others = [pmml, statistics].flatMap((root) => (root ? findGeneralTables(root) : []));
  return [
    ...models.flatMap((model, i) =>
      models.length > 1 ? qualified(modelTables(model), nameModel(model, i)) : modelTables(model),
    ),
    ...models.slice(0, 1).flatMap(preparationTable),
    ...others.flatMap((table) => generalTables(table, labelFor(table.attributes.name ?? ''))),
  ];
}

/** `element` is the structure's `model`. */
export function readModel(element: XmlElement, archive: Archive, limits: Limits): PivotTable[] {
  const documents = readDocuments(element, archive, limits);
  const pmml = documents.filter(({ name }) => name === 'PMML');
  const statistics = documents.filter(({ name }) => name === 'StatXML');
  const count = Math.max(pmml.length, statistics.length);
  // Documents that cannot be paired in order are shown apart, since a wrong pair would mix two models' numbers.
  const pairs =
    pmml.length === statistics.length
      ? pmml.map((one, i) => [one, statistics[i]])
      : [...pmml.map((one) => [one, undefined]), ...statistics.map((one) => [undefined, one])];
  const tables = pairs.flatMap(([definitions, results], i) => {
    const found = documentTables(definitions, results, limits);
    return count > 1 ? qualified(found, `Part ${i + 1}`) : found;
  });
  if (tables.length > 0) return tables;
  const held = documents.map(({ name }) => `<${name}>`).join(' and ') || 'nothing';
  throw new SpvError('unsupported', `no table can be made of a model that holds ${held}`);
}
