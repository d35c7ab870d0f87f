import { Ajv } from 'ajv';
import { expect } from 'chai';
import { readFileSync } from 'node:fs';
import { log } from '../../fixtures/build.js';
import { readSpv, render } from '../../lib/index.js';
import { convertItems } from '../support/convert.js';
import { coefficients, layered } from '../support/tables.js';

// The shipped schema leaves room for later fields. Closing it here shows that it describes every present one.
const closed = (_: string, node) => (node?.properties ? { ...node, additionalProperties: false } : node);
const validate = new Ajv({ allowUnionTypes: true }).compile(
  JSON.parse(readFileSync('docs/output.schema.json', 'utf8'), closed),
);

const ITEMS = [
  {
    heading: 'Outer',
    children: [
      { heading: 'Empty', children: [] },
      { heading: 'Inner', children: [{ table: coefficients }] },
    ],
  },
  log('LIST\n  /CASES.'),
  { heading: 'Last', children: [{ table: layered }, { table: Uint8Array.of(0) }] },
];

describe('the json driver', () => {
  let json;
  before(async () => (json = JSON.parse(await convertItems(ITEMS, 'json', { force: true }))));

  it('follows its schema', async () => {
    const { files } = await render(await readSpv('fixtures/sample.spv'), 'sample.json');
    for (const output of [json, JSON.parse(new TextDecoder().decode(files[0].bytes))]) {
      expect(validate(output), JSON.stringify(validate.errors)).to.equal(true);
    }
  });

  it('nests the outline', () => {
    const shape = (items) => items.map(({ label, children }) => (children ? [label, shape(children)] : label));
    expect(shape(json.items)).to.eql([
      [
        'Outer',
        [
          ['Empty', []],
          ['Inner', ['Coefficients']],
        ],
      ],
      'Log',
      ['Last', ['Counts', 'Table']],
    ]);
    expect(json.items[1].text).to.equal('LIST\n  /CASES.');
  });

  it('gives raw and formatted values, in every layer', () => {
    const { table } = json.items[0].children[1].children[0];
    expect(table.cells[2]).to.eql({ at: [0, 2], value: 0.0002, text: '.000', format: 'F40.3', footnotes: [1] });
    expect(table.dimensions[1].categories[0]).to.eql({ value: 'B', text: 'B', groups: ['Unstandardized'] });
    const counts = json.items[2].children[0].table;
    expect([counts.cells.length, counts.dimensions[1].current]).to.eql([12, 1]);
  });

  it('puts a problem in place of what it could not read', () => {
    expect(json.items[2].children[1].problem.code).to.equal('damaged');
  });
});
