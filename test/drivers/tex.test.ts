import { expect } from 'chai';
import { title } from '../../fixtures/build.js';
import { escapeTex } from '../../lib/drivers/tex/escape.js';
import { convertItems } from '../support/convert.js';
import { renderItems, REPORT, writeFigure } from '../support/office.js';
import { coefficients } from '../support/tables.js';

describe('the tex driver', () => {
  it('writes a whole document with a longtable', async () => {
    const tex = await convertItems(REPORT, 'tex');
    expect(tex)
      .to.match(/^% !TeX program = pdflatex\n\\documentclass/)
      .and.match(/\\end\{document\}\n$/);
    expect(tex.split('\n')).to.include.members([
      '\\section{Linear Regression}',
      '\\begin{longtable}{llrrr}',
      '\\caption{Coefficients\\textsuperscript{a}}\\\\',
      '& & \\multicolumn{2}{c}{Unstandardized} & \\\\',
      '\\cmidrule(lr){3-4}',
      '\\endhead',
      '& Rainfall & $-$.25 &  & . \\\\*',
    ]);
  });

  it('leaves the preamble out when bare, and names the packages needed', async () => {
    const tex = await convertItems(REPORT, 'tex', { options: { bare: true } });
    expect(tex)
      .to.match(/^% Needs \\usepackage\{array,booktabs,graphicx,longtable\}/)
      .and.not.contain('{document}');
  });

  it("uses APA's number and title instead of a caption", async () => {
    const tex = await convertItems([{ table: coefficients }], 'tex', { tableLook: 'apa' });
    expect(tex)
      .to.contain('\\textbf{Table 1}')
      .and.contain('\\textit{Coefficients}')
      .and.contain('\\textit{Note.} Invented data');
    expect(tex).to.not.contain('\\caption{');
  });

  it('escapes what TeX would obey or join', () => {
    expect(escapeTex('*\\x{} 5% a_b & [1] --  ^')).to.equal(
      '{*}\\textbackslash{}x\\{\\} 5\\% a\\_b \\& {[}1{]} -{}- \\ \\textasciicircum{}',
    );
    expect(escapeTex('χ² ≤ μέσος')).to.equal('\\ensuremath{\\chi}² \\ensuremath{\\leq} μέσος');
  });

  it('asks for LuaLaTeX only for text that pdfLaTeX cannot set', async () => {
    expect((await renderItems([title('Größe, α')], 'out.tex')).problems).to.eql([]);
    const { files, problems } = await renderItems([title('平均值')], 'out.tex');
    expect(String(Buffer.from(files[0].bytes)))
      .to.match(/^% !TeX program = lualatex/)
      .and.contain('{chinese}');
    expect(problems[0].message).to.contain('lualatex');
  });

  it('writes a chart as a PDF beside the file, or names it in a stream', async () => {
    const { bytes, beside } = await writeFigure('tex', '100% #1.tex');
    expect(String(bytes)).to.match(/\\includegraphics\[width=5\d\d[.\d]*bp\]\{100___1-figure-1\.pdf\}/);
    expect(String(beside['100___1-figure-1.pdf'])).to.match(/^%PDF/);
    const stream = await writeFigure('tex');
    expect(String(stream.bytes)).to.contain('Picture: Bar chart').and.not.contain('\\includegraphics');
    expect(stream.problems).to.have.length(1);
  });
});
