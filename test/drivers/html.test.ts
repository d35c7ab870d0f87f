import { expect } from 'chai';
import { DomUtils, parseDocument } from 'htmlparser2';
import { title } from '../../fixtures/build.js';
import { convertItems } from '../support/convert.js';
import { coefficients } from '../support/tables.js';

const ITEMS = [
  { heading: 'Regression', children: [title('Regression'), { table: coefficients }, { table: coefficients }] },
];
const html = (options = {}, items = ITEMS) => convertItems(items, 'html', { options });
const find = (page: string, name: string) => DomUtils.getElementsByTagName(name, parseDocument(page));

describe('the html driver', () => {
  it('writes tables with a caption, headings with their scope, and footnotes', async () => {
    const page = await html();
    expect(page).to.match(/^<!doctype html>/);
    expect(DomUtils.textContent(find(page, 'caption')[0])).to.equal('Coefficientsa');
    const headings = find(page, 'th')
      .slice(0, 7)
      .map((th) => [DomUtils.textContent(th), th.attribs.scope, th.attribs.rowspan, th.attribs.colspan].join());
    expect(headings).to.eql([
      'Model,col,2,2',
      'Unstandardized,col,,2',
      'Sig.,col,2,',
      'B,col,,',
      'Std. Error,col,,',
      '1,row,2,',
      '(Constant),row,,',
    ]);
    expect(DomUtils.textContent(find(page, 'tfoot')[0])).to.include('*. Two-tailed');
    expect(page).to.include('.000<sup>*</sup>');
  });

  it('links each entry of the outline to its item', async () => {
    const page = await html();
    const targets = find(page, 'a').map(({ attribs }) => attribs.href.slice(1));
    expect(targets).to.have.length(3);
    for (const id of targets) expect(page).to.include(`id="${id}"`);
  });

  it('shares classes between tables, and defines each', async () => {
    const page = await html();
    const [first, second] = find(page, 'table').map((one) => DomUtils.getOuterHTML(one));
    expect(second).to.equal(first).and.not.include('style=');
    for (const [, name] of first.matchAll(/class="(\w+)"/g)) expect(page).to.include(`.${name}{`);
  });

  it('rebuilds rich text from the model', async () => {
    const page = await html({ bare: true }, [
      { html: '<b onclick="x()">bold</b> &lt;i&gt;<img src="http://example.invalid/a">' },
    ]);
    expect(page)
      .to.match(/font-weight:700[^>]*>bold<\/span>/)
      .and.include('&lt;i&gt;')
      .and.not.match(/onclick|example/);
  });

  it('honours bare, css and borders', async () => {
    expect(await html({ bare: true }))
      .to.include('style="')
      .and.not.match(/<html|<body|<nav/);
    expect(await html({ css: false })).to.not.match(/<style|style=/);
    expect(await html({ bare: true })).to.include('border-top');
    expect(await html({ bare: true, borders: false })).to.not.include('border-top');
  });
});
