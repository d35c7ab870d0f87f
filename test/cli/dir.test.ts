import { writeFileSync } from 'node:fs';
import { expect } from 'chai';
import { spv } from '../../fixtures/build.js';
import { scratchFolder } from '../scratch.js';
import { command, counts, DAMAGED_MEMBER, damagedSurvey, survey } from './harness.js';

const dir = (bytes, ...args) => command(['dir', '-', ...args], { readInput: async () => bytes });

describe('dir', () => {
  it("prints the outline in GNU's form", async () => {
    const expected = `- text "Log" command "log"
- group "Frequencies" command "Frequencies"
    - text "Title" command "Frequencies"
    - table "Notes" command "Frequencies" (hidden)
    - table "Oats" command "Frequencies" subtype "Frequencies"
    - table "Rye, winter" command "Frequencies" subtype "Frequencies"
- group "Regression" command "Regression"
    - page break "Page Break"
    - table "Coefficients" title "Coefficients[a]" command "Regression"
`;
    expect(await dir(survey, '--show-hidden')).to.deep.equal({ status: 0, out: expected, err: '' });
    expect((await dir(survey)).out).to.equal(expected.replace(/.*Notes.*\n/, ''));
  });

  it('lists only what is selected, also by a label with a comma', async () => {
    const { out } = await dir(survey, '--labels=Rye, winter', '--or', '--select=logs');
    expect(out.match(/^- \w+ "[^"]*"/gm)).to.deep.equal(['- text "Log"', '- table "Rye, winter"']);
  });

  it('warns when nothing is selected, unless quiet', async () => {
    expect((await dir(survey, '--labels=Barley')).err).to.contain('warning: the selection matches nothing');
    expect(await dir(survey, '--labels=Barley', '-q')).to.deep.equal({ status: 0, out: '', err: '' });
  });

  it('names members', async () => {
    const { out } = await dir(survey, '--member-names');
    expect(out).to.contain('command "log" in outputViewer0000000000.xml\n');
    expect(out).to.contain(`subtype "Frequencies" in ${DAMAGED_MEMBER}\n`);
    expect((await dir(survey, '--member-names', '--labels=Oats')).out).to.contain(`" in ${DAMAGED_MEMBER}\n`);
  });

  it('gives JSON', async () => {
    const [, { children }] = JSON.parse((await dir(survey, '--json')).out);
    expect(children[1]).to.include({ id: 4, type: 'table', class: 'tables', label: 'Oats', subtype: 'Frequencies' });
  });

  it('finds the items that cannot be read', async () => {
    const { status, out } = await dir(damagedSurvey, '--errors');
    expect([status, out]).to.deep.equal([0, '- table "Oats" command "Frequencies" subtype "Frequencies"\n']);
  });

  it('lists what is left of a file cut short, and fails unless forced', async () => {
    const cut = survey.subarray(0, Math.floor(survey.length / 2));
    const { status, out, err } = await dir(cut);
    expect([status, out.split('\n')[0]]).to.deep.equal([1, '- text "Log" command "log"']);
    expect(err).to.contain('--force');
    expect(await dir(cut, '--force')).to.include({ status: 0, out });
  });

  it("keeps a file's control characters from the terminal", async () => {
    const label = 'a\x1b[2J\x9b1m\u202eb\nc';
    const bytes = spv([{ table: counts(label), label: 'T', subtype: 'T' }]);
    expect((await dir(bytes)).out).to.contain('title "a\\u001b[2J\\u009b1m\\u202eb c"');
    const { out } = await dir(bytes, '--json');
    expect(out).to.match(/^[\n -~]*$/);
    expect(JSON.parse(out)[0].title).to.equal(label);
  });
});

describe('detect', () => {
  const { path } = scratchFolder();

  it('is silent on an SPV file', async () => {
    writeFileSync(path('données 表.spv'), survey);
    expect(await command(['detect', path('données 表.spv')])).to.deep.equal({ status: 0, out: '', err: '' });
  });

  it('names the file and the cause otherwise', async () => {
    writeFileSync(path('empty'), '');
    for (const [name, cause] of [
      ['empty', /: .*empty/],
      ['.', /folder/],
      ['no\x1b[1m', /no\\u001b\[1m: .*no such file/],
    ]) {
      const { status, err } = await command(['detect', path(name)]);
      expect(err).to.contain(`pspp-output: ${path()}`).and.match(cause);
      expect(status).to.equal(1);
    }
  });
});
