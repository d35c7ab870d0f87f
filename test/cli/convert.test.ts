import { readFileSync, writeFileSync } from 'node:fs';
import { expect } from 'chai';
import { Progress } from '../../cli/progress.js';
import { spv } from '../../fixtures/build.js';
import { DEFAULT_LOOK, readTableLook, writeTableLook } from '../../lib/index.js';
import { scratchFolder } from '../scratch.js';
import { layered } from '../support/tables.js';
import { command, DAMAGED_MEMBER, damagedSurvey, lockedSurvey, oneTable, survey } from './harness.js';

const piped = (bytes, args, more) => command(['convert', '-', '-', ...args], { readInput: async () => bytes, ...more });
const CSV = ['-O', 'format=csv'];

describe('convert', () => {
  const { path, files } = scratchFolder();
  const text = (name) => readFileSync(path(name), 'utf8');
  const convert = (from, to, ...args) => command(['convert', path(from), path(to), ...args]);
  beforeEach(() => writeFileSync(path('a.spv'), survey));

  it('takes the format from the extension in any letter case, or from -O', async () => {
    expect(await convert('a.spv', 'a.CSV')).to.deep.equal({ status: 0, out: '', err: '' });
    await convert('a.spv', 'a.html', ...CSV, '-O', 'separator=;');
    expect(text('a.CSV')).to.contain('Plot 1,10');
    expect(text('a.html')).to.contain('Plot 1;10');
  });

  it('changes a limit, for one file and for a batch', async () => {
    const refused = await convert('a.spv', 'a.csv', '--limit', 'gridCells=1');
    expect(refused.status).to.equal(1);
    expect(refused.err).to.contain('more than 1 cells in the table (the gridCells limit)');
    expect((await convert('a.spv', 'a.csv', '--limit', 'gridCells=1e3')).status).to.equal(0);
    expect(
      (await command(['convert', '--out-dir', path('out'), ...CSV, '--limit=gridCells=1', path('a.spv')])).err,
    ).to.contain('gridCells limit');
    const mistyped = await convert('a.spv', 'a.csv', '--limit', 'gridcell=5');
    expect(mistyped.status).to.equal(2);
    expect(mistyped.err).to.contain('did you mean "gridCells"?');
  });

  it('converts in a pipe, to plain text unless told otherwise', async () => {
    expect((await piped(survey, [...CSV, '--labels=Oats'])).out)
      .to.contain('Oats')
      .and.not.contain('Rye');
    expect((await piped(survey, [])).out).to.equal((await piped(survey, ['-O', 'format=txt'])).out);
  });

  it('refuses an unknown format or format option as wrong usage', async () => {
    expect(await convert('a.spv', 'a.xyz')).to.include({ status: 2 });
    const { status, err } = await convert('a.spv', 'a.csv', '-O', 'seperator=;');
    expect([status, files()]).to.deep.equal([2, ['a.spv']]);
    expect(err).to.contain('did you mean "separator"');
  });

  it('leaves the destination alone if an item is damaged, unless forced', async () => {
    writeFileSync(path('bad.spv'), damagedSurvey);
    writeFileSync(path('out.csv'), 'earlier');
    const refused = await convert('bad.spv', 'out.csv');
    expect([refused.status, text('out.csv'), files()]).to.deep.equal([1, 'earlier', ['a.spv', 'bad.spv', 'out.csv']]);
    for (const part of ['bad.spv', 'table "Oats"', DAMAGED_MEMBER, '--force']) expect(refused.err).to.contain(part);
    expect(await piped(damagedSurvey, CSV)).to.include({ status: 1, out: '' });

    const forced = await convert('bad.spv', 'out.csv', '-F', '--quiet');
    expect(forced.status).to.equal(0);
    expect(forced.err).to.contain('warning: table "Oats"');
    expect(text('out.csv')).to.contain('Rye, winter').and.contain(DAMAGED_MEMBER);
  });

  it('names a destination that cannot be written', async () => {
    const { status, err } = await convert('a.spv', 'no/a.csv');
    expect(status).to.equal(1);
    expect(err)
      .to.contain(`cannot write ${path('no/a.csv')}`)
      .and.not.contain('--force');
  });

  it('converts a file onto itself', async () => {
    await convert('a.spv', 'a.spv', '--labels=Oats');
    expect((await command(['dir', path('a.spv')])).out).to.match(/^- group "Frequencies".*\n {4}- table "Oats".*\n$/);
  });

  it('says when layers are left out, and writes them on request', async () => {
    const bytes = spv([{ table: layered }]);
    expect((await piped(bytes, CSV)).err).to.contain('--layers=all');
    const all = await piped(bytes, [...CSV, '--layers=all']);
    expect([all.out.match(/Oats/g).length, all.err]).to.deep.equal([6, '']);
  });

  it("uses the file's page setup on request", async () => {
    const setup = '<pageSetup paper-width="4in" paper-height="5in"/>';
    const bytes = spv([{ table: layered }], setup);
    const pdf = ['-O', 'format=pdf'];
    expect((await piped(bytes, [...pdf, '--use-page-setup'])).out).to.contain('[0 0 288 360]');
    expect((await piped(bytes, pdf)).out)
      .to.contain('MediaBox')
      .and.not.contain('[0 0 288 360]');
  });

  it('sends no escape sequence to a terminal', async () => {
    const { out } = await piped(oneTable('a\x9b2Jb'), ['-O', 'format=json'], { terminalWidth: () => 80 });
    expect(out).to.contain('2Jb').and.not.contain('\x9b');
  });

  describe('looks', () => {
    const red = {
      ...DEFAULT_LOOK,
      areas: { ...DEFAULT_LOOK.areas, data: { ...DEFAULT_LOOK.areas.data, color: '#c01020' } },
    };

    it('applies a look, and gets it back', async () => {
      await writeTableLook(red, path('red.stt'));
      await convert('a.spv', 'red.spv', `--table-look=${path('red.stt')}`);
      await command(['get-table-look', path('red.spv'), path('back.stt'), '--labels=Oats']);
      expect((await readTableLook(path('back.stt'))).areas.data.color).to.equal('#c01020');
      expect((await command(['convert-table-look', path('red.stt'), '-'])).out).to.equal(text('red.stt'));
    });

    it('has APA built in', async () => {
      expect((await piped(survey, ['--table-look=APA'])).out).to.contain('<.001');
    });

    it('gives the default look for the source -', async () => {
      expect((await command(['get-table-look', '-', '-'])).out).to.equal(await writeTableLook(DEFAULT_LOOK));
    });

    it('fails without a table, and names a look that is none', async () => {
      const none = await command(['get-table-look', path('a.spv'), path('a.stt'), '--select=logs']);
      const wrong = await convert('a.spv', 'a.csv', `--table-look=${path('no.stt')}`);
      expect([none.status, wrong.status, files()]).to.deep.equal([1, 1, ['a.spv']]);
      expect(none.err).to.contain('no table is selected');
      expect(wrong.err).to.contain('no.stt');
    });
  });

  describe('passwords', () => {
    it('takes one from an option or a file', async () => {
      const { out } = await piped(survey, CSV);
      writeFileSync(path('unix'), 'tulip\nmore');
      writeFileSync(path('windows'), '\ufefftulip\r\n', 'utf16le');
      for (const option of ['-ptulip', `--password-file=${path('unix')}`, `--password-file=${path('windows')}`]) {
        expect(await piped(lockedSurvey, [...CSV, option])).to.deep.equal({ status: 0, out, err: '' });
      }
    });

    it('tells a missing one from a wrong one', async () => {
      const [missing, wrong] = [await piped(lockedSurvey, []), await piped(lockedSurvey, ['--password=guess'])];
      expect([missing.status, wrong.status]).to.deep.equal([1, 1]);
      expect(missing.err).to.contain('--password');
      expect(wrong.err).to.contain('wrong').and.not.contain('guess');
    });

    it('asks up to three times', async () => {
      const answering = (...answers) => piped(lockedSurvey, CSV, { askPassword: async () => answers.shift() });
      expect(await answering('a', 'b', 'tulip')).to.include({ status: 0 });
      expect(await answering('a', 'b', 'c', 'tulip')).to.include({ status: 1 });
    });
  });
});

describe('progress bar', () => {
  const { now } = Date;
  afterEach(() => void (Date.now = now));

  function drawn(width, quiet) {
    let shown = '';
    Date.now = () => 0;
    const progress = new Progress(
      { terminalWidth: () => width, writeError: (text) => (shown += text) },
      { unit: 'files', quiet },
    );
    progress.update(1, 10);
    Date.now = () => 5000;
    progress.update(5, 10);
    progress.update(6, 10);
    progress.clear();
    return shown.split('\r\x1b[K');
  }

  it('appears on a terminal once work takes a while, and is wiped', () => {
    expect(drawn(80, false)).to.deep.equal(['', `[${'#'.repeat(15)}${'-'.repeat(15)}] 5/10 files`, '']);
    expect(drawn(11, false)[1]).to.equal('5/10 files');
  });

  it('is absent from a pipe, and when quiet', () => {
    expect([drawn(undefined, false), drawn(80, true)]).to.deep.equal([[''], ['']]);
  });
});
