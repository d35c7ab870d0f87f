import { expect } from 'chai';
import { dimension, spvMembers, table, title, zip } from '../../fixtures/build.js';
import { readSpv } from '../../lib/index.js';
import { refusal } from '../archive/zips.js';
import { convertBytes, csvOf } from './files.js';

const named = (name, count) => ({
  table: table({ title: name, rows: [dimension('Statistics', ['N'])], cells: [count] }),
});
const MEMBERS = spvMembers([
  { heading: 'First', command: 'Means', children: [title('Means'), named('Oats', 1), named('Rye', 2)] },
  { heading: 'Second', command: 'Means', children: [named('Barley', 3), named('Wheat', 4)] },
]);
const NAMES = Object.keys(MEMBERS);
const BYTES = Buffer.from(zip(MEMBERS));
const TITLES = ['Oats', 'Rye', 'Barley', 'Wheat'];
const FORCE = { force: true };

const without = (lost) => zip(Object.fromEntries(Object.entries(MEMBERS).filter(([name]) => name !== lost)));
const titlesOf = async (bytes, options) =>
  (await csvOf(bytes, options)).filter((line) => line.startsWith('Table: ')).map((line) => line.slice(7));

describe('a damaged file', () => {
  const rye = NAMES[1];
  const dataOfRye = BYTES.indexOf(rye) + rye.length;
  const outline = NAMES[5];

  for (const [damage, bytes, says, spared] of [
    ['a missing table', without(rye), `table "Rye", ${rye}: the member is missing`, ['Oats', 'Barley', 'Wheat']],
    [
      'a corrupt table',
      Buffer.from(BYTES).fill(0, dataOfRye + 99, dataOfRye + 109),
      `table "Rye", ${rye}: `,
      ['Oats', 'Barley', 'Wheat'],
    ],
    [
      'a table that was saved in part',
      zip({ ...MEMBERS, [rye]: MEMBERS[rye].subarray(0, 200) }),
      `${rye}, offset `,
      ['Oats', 'Barley', 'Wheat'],
    ],
    [
      'a missing first heading',
      without(NAMES[2]),
      'part 0 of the outline is missing',
      ['Barley', 'Wheat', 'Oats', 'Rye'],
    ],
    [
      'a heading that was saved in part',
      zip({ ...MEMBERS, [outline]: MEMBERS[outline].slice(0, -10) }),
      'the XML is cut short',
      TITLES,
    ],
    ['an end before the last heading', BYTES.subarray(0, BYTES.indexOf(outline) - 30), 'the file is cut short', TITLES],
    ['an end inside the last heading', BYTES.subarray(0, BYTES.indexOf(outline) + 99), 'the file is cut short', TITLES],
    [
      'an end inside a table',
      BYTES.subarray(0, BYTES.indexOf(NAMES[4]) + 99),
      'the file is cut short',
      TITLES.slice(0, 3),
    ],
    ['an end before any heading', BYTES.subarray(0, dataOfRye), 'the file is cut short', ['Oats']],
  ]) {
    describe(`with ${damage}`, () => {
      it('is refused, and gives the rest when forced', async () => {
        expect(await refusal(csvOf(bytes)))
          .to.match(/^damaged: /)
          .and.contain(says);
        expect(await titlesOf(bytes, FORCE)).to.deep.equal(spared);
      });

      it('is repaired by a forced copy', async () => {
        const { files, problems } = await convertBytes(bytes, 'spv', FORCE);
        expect(problems.join()).to.contain(says);
        expect((await readSpv(files[0].bytes)).problems).to.deep.equal([]);
        expect(await titlesOf(files[0].bytes)).to.deep.equal(spared);
      });
    });
  }

  it('never loses a table without a word, whichever member is missing', async () => {
    for (const name of NAMES.slice(0, -1)) {
      expect(await refusal(csvOf(without(name))), name).to.match(/^damaged: /);
    }
  });
});
