import { readFileSync } from 'node:fs';
import { spv, type Members } from '../../fixtures/build.js';
import { chart, HARVEST_CHART, histogram } from '../../fixtures/chart.js';
import { LEGACY_REPORT, legacyTable } from '../../fixtures/legacy.js';
import {
  CLUSTERS,
  containedModel,
  ENSEMBLE,
  LINEAR_MODEL,
  NONPARAMETRIC_TESTS,
  xmlModel,
} from '../../fixtures/model.js';
import { CLASSIFICATION_TREE, REGRESSION_TREE, tree } from '../../fixtures/tree.js';
import { DEFAULT_LOOK, writeTableLook } from '../../lib/index.js';

/** Files with an item of each kind, by name. */
export async function fixtureSeeds(): Promise<Members> {
  const stored = (name: string): Uint8Array => readFileSync(new URL(`../../fixtures/${name}`, import.meta.url));
  return {
    'sample.spv': stored('sample.spv'),
    'formats.spv': stored('pspp/formats.spv'),
    'default.stt': await writeTableLook(DEFAULT_LOOK),
    'built.spv': spv([
      legacyTable(LEGACY_REPORT, '1'),
      legacyTable({ ...LEGACY_REPORT, version: 16 }, '2'),
      chart(HARVEST_CHART, '3'),
      chart(histogram('Plots', { label: 'Area', values: [1, 2, 2, 3.5, 5, 8] }), '4'),
      tree(CLASSIFICATION_TREE, '5'),
      tree(REGRESSION_TREE, '6'),
      xmlModel(NONPARAMETRIC_TESTS, '7'),
      xmlModel(CLUSTERS, '8'),
      containedModel(LINEAR_MODEL, '9'),
      containedModel(ENSEMBLE, '10'),
    ]),
  };
}
