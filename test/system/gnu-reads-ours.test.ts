// GNU's pspp-output (Debian's package pspp) as an independent reader of what we write.
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { expect } from 'chai';
import { spv } from '../../fixtures/build.js';
import { LEGACY_REPORT, legacyTable } from '../../fixtures/legacy.js';
import { convert, readSpv, readTableLook, writeTableLook } from '../../lib/index.js';
import { scratchFolder } from '../scratch.js';
import { garden } from '../support/looks.js';

/** By its path, since npm puts our own command of the same name first. */
function gnu(...args) {
  const { error, status, stdout, stderr } = spawnSync('/usr/bin/pspp-output', args, {
    encoding: 'utf8',
    env: { ...process.env, LC_ALL: 'C.UTF-8' },
  });
  if (error) throw error;
  expect({ status, messages: stdout + stderr }).to.eql({ status: 0, messages: '' });
}

describe("GNU's pspp-output", () => {
  const { path } = scratchFolder();
  const tablesIn = (file, ...options) => {
    gnu('convert', file, path('tables.csv'), '--select=tables', ...options);
    return readFileSync(path('tables.csv'), 'utf8');
  };
  /** What GNU's writer of .stt keeps. It rounds lengths down and leaves some settings out. */
  const essence = ({ omitEmpty, rowLabelsInCorner, markerFormat, markerPosition, borders, areas, print }) => ({
    ...{ omitEmpty, rowLabelsInCorner, markerFormat, markerPosition, borders, allLayers: print.allLayers },
    areas: Object.values(areas).map(({ font, color, background, align }) => [
      font.family,
      font.size,
      color,
      background,
      align,
    ]),
  });

  it('reads our .stt', async () => {
    writeFileSync(path('ours.stt'), await writeTableLook(garden));
    gnu('convert-table-look', path('ours.stt'), path('theirs.stt'));
    expect(essence(await readTableLook(path('theirs.stt')))).to.eql(essence(garden));
  });

  for (const file of ['fixtures/pspp/trial.spv', 'fixtures/pspp/formats.spv', 'fixtures/sample.spv']) {
    it(`finds the same tables in ${file} after we restyle it`, async () => {
      const { omitEmpty, rowLabelsInCorner, markerFormat, print } = (await readSpv(file)).tables()[0].look;
      const look = { ...garden, omitEmpty, rowLabelsInCorner, markerFormat, print };
      await convert(await readSpv(file), path('restyled.spv'), { tableLook: look });
      expect(tablesIn(path('restyled.spv')))
        .to.equal(tablesIn(file))
        .and.to.contain('Table: ');
      gnu('get-table-look', path('restyled.spv'), path('found.stt'));
      expect(essence(await readTableLook(path('found.stt')))).to.eql(essence(look));
    });
  }

  it('reads a legacy table that we wrote as a light one, with our page setup', async () => {
    const output = await readSpv(spv([legacyTable(LEGACY_REPORT)]));
    const tableLook = output.tables()[0].look;
    await convert(output, path('light.spv'), { tableLook, options: { 'paper-size': 'a5', footer: 'Page &[Page]' } });
    await convert(output, path('ours.csv'));
    const lines = (csv) => csv.trim().split(/\r?\n/);
    expect(lines(tablesIn(path('light.spv'), '--use-page-setup'))).to.eql(
      lines(readFileSync(path('ours.csv'), 'utf8')),
    );
  });

  it("shows APA's number and bound", async () => {
    await convert(await readSpv('fixtures/sample.spv'), path('apa.spv'), { tableLook: 'apa' });
    expect(tablesIn(path('apa.spv')))
      .to.contain('Table: Table 1\n')
      .and.to.contain('<.001');
  });
});
