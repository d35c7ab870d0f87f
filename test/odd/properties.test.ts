import { expect } from 'chai';
import fc from 'fast-check';
import { spv, spvMembers, zip } from '../../fixtures/build.js';
import { decode, encode } from '../../grammars/combinators.js';
import { legacyData } from '../../grammars/legacy-data.js';
import { lightTable } from '../../grammars/light/table.js';
import { encodeLightTable } from '../../lib/drivers/spv/light.js';
import { DEFAULT_LOOK, listFormats, readSpv, readTableLook, render, writeTableLook } from '../../lib/index.js';
import { tableContent } from '../../lib/layout/records.js';
import { DEFAULT_LIMITS } from '../../lib/model/limits.js';
import { readLightTable } from '../../lib/read/light/index.js';
import { refusal } from '../archive/zips.js';
import { anyLegacyData, anyTable, editOf } from './arbitraries.js';
import { HARVEST } from './files.js';

const runs = (numRuns) => ({ seed: 20_240_229, numRuns });

describe('for any table', () => {
  it('the light grammar writes back the bytes that it read', () => {
    fc.assert(
      fc.property(anyTable, (table) => {
        const bytes = encodeLightTable(table);
        expect(encode(lightTable, decode(lightTable, bytes))).to.deep.equal(bytes);
      }),
      runs(100),
    );
  });

  it('a light member gives back the content that was put in', () => {
    fc.assert(
      fc.property(anyTable, (table) => {
        const read = readLightTable(encodeLightTable(table), DEFAULT_LIMITS);
        expect(tableContent(read)).to.deep.equal(tableContent(table));
      }),
      runs(100),
    );
  });

  it('every driver writes it', async () => {
    const extensions = (await listFormats()).map((driver) => driver.extensions[0]);
    await fc.assert(
      fc.asyncProperty(
        fc.array(anyTable, { minLength: 1, maxLength: 4 }),
        fc.constantFrom(undefined, 'apa'),
        async (tables, tableLook) => {
          const output = await readSpv(spv(tables.map((table) => ({ table }))));
          for (const extension of extensions) {
            const { files } = await render(output, `out.${extension}`, { tableLook });
            expect(files, extension).to.not.have.length(0);
          }
        },
      ),
      runs(12),
    );
  });
});

describe('for any legacy data', () => {
  it('the grammar reads back what it wrote', () => {
    fc.assert(
      fc.property(anyLegacyData, (data) => {
        expect(decode(legacyData, encode(legacyData, data))).to.deep.equal(data);
      }),
      runs(100),
    );
  });
});

describe('any bytes give a value or a problem, and no other exception', () => {
  const members = spvMembers([{ heading: 'Means', children: [{ html: '<b>Means</b>' }, { table: HARVEST }] }]);
  const convert = async (bytes) => render(await readSpv(bytes), 'out.html', { force: true });

  /** `refusal` lets any other exception through. Both outcomes must occur, or the edits reach too little. */
  async function check(inputs, work) {
    const accepted = new Set();
    await fc.assert(
      fc.asyncProperty(inputs, async (bytes) => void accepted.add((await refusal(() => work(bytes))) === 'accepted')),
      runs(300),
    );
    expect([...accepted]).to.have.members([true, false]);
  }

  it('as a file', () => check(fc.oneof(fc.uint8Array(), editOf(zip(members))), convert));

  for (const [name, content] of Object.entries(members).slice(0, -1)) {
    it(`as ${name}`, () =>
      check(editOf(Buffer.from(content)), async (bytes) =>
        render(await readSpv(zip({ ...members, [name]: bytes })), 'out.html'),
      ));
  }

  it('as a TableLook', async () => {
    const look = await writeTableLook(DEFAULT_LOOK);
    await check(fc.oneof(fc.uint8Array(), editOf(Buffer.from(look))), readTableLook);
  });
});
