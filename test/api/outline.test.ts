import { expect } from 'chai';
import { spv } from '../../fixtures/build.js';
import { LEGACY_REPORT, legacyTable, type LegacySpec } from '../../fixtures/legacy.js';
import { readSpv } from '../../lib/index.js';

async function withMarkedTitle(spec: LegacySpec) {
  const item = legacyTable(spec);
  const name = Object.keys(item.members).find((member) => member.endsWith('.xml'));
  const xml = String(item.members[name]).replace(
    '>Harvest</text>',
    '$&<text definesReference="2" position="superscript">b</text>',
  );
  const [table] = (await readSpv(spv([{ ...item, members: { ...item.members, [name]: xml } }]))).tables();
  return [table.item.title, table.grid().title.markers];
}

describe("a legacy table's title in the outline", () => {
  it('has its markers', async () => {
    expect(await withMarkedTitle({ ...LEGACY_REPORT, cells: [{ at: [1, 0, 0], value: 1 }] })).to.eql([
      'Harvest[b]',
      ['b'],
    ]);
  });

  it("lacks them where GNU's listing does, though the table shows them", async () => {
    expect(await withMarkedTitle(LEGACY_REPORT)).to.eql(['Harvest', ['b']]);
  });
});
