// One file with an item of every kind, in which a given text stands wherever a file may have text.
import { dimension, number, spv, table, text } from '../../fixtures/build.js';
import { chart, HARVEST_CHART } from '../../fixtures/chart.js';
import { LEGACY_REPORT, legacyTable } from '../../fixtures/legacy.js';
import { CLASSIFICATION_TREE, tree } from '../../fixtures/tree.js';
import { decode, encode } from '../../grammars/combinators.js';
import { lightTable } from '../../grammars/light/table.js';
import { encodeLightTable } from '../../lib/drivers/spv/light.js';
import { DEFAULT_LOOK } from '../../lib/model/default-look.js';

/** Keeps the characters that XML forbids, as a hostile file would. */
const escape = (content) => content.replace(/[<>&"']/g, (character) => `&#${character.charCodeAt(0)};`);

/** Sets each string of a light member, apart from the names of its character set and dataset. */
function fillStrings(record, bytes) {
  for (const [key, field] of Object.entries(record)) {
    if (field instanceof Uint8Array) {
      if (!['rest', 'unknown', 'charset', 'locale', 'name'].includes(key)) record[key] = bytes;
    } else if (typeof field === 'object' && field !== null) fillStrings(field, bytes);
  }
}

function lightItem(content) {
  const annotated = {
    footnotes: [0],
    subscripts: ['x'],
    style: { font: { ...DEFAULT_LOOK.areas.data.font, size: 12 } },
  };
  const named = (specs) => dimension('x', specs, { showName: true });
  const source = table(
    {
      title: text('x', annotated),
      layers: [named(['x'])],
      rows: [named([['x', ['x', 'x', 'x', 'x', 'x']]])],
      columns: [named(['x'])],
      cells: [
        text('x', annotated),
        number(1, 0, 'CCA', annotated),
        { type: 'string', string: 'x', label: 'x', show: 'both' },
        { type: 'template', template: 'x', args: [] },
        number(13_900_000_000, 0, 'DATETIME'),
      ],
    },
    { caption: text('x'), corner: text('x'), footnotes: [{ text: text('x'), marker: text('x'), show: true }] },
  );
  const raw = structuredClone(decode(lightTable, encodeLightTable(source)));
  fillStrings(raw, Buffer.from(content));
  return { table: encode(lightTable, raw), label: content, subtype: content };
}

function richText(content) {
  const css = `font-family:${content};color:${content}`;
  const escaped = escape(content);
  return `<p style="${escape(css)}">${escaped}</p><font face="${escaped}" color="${escaped}">${escaped}</font>`;
}

/** Sets the labels, font names and colours in the XML members of an item. */
function restyled(item, content) {
  const attributes =
    /\b(label|(?<=<relabel from="\d" )to|description|displayName|displayValue|font-family|family|color2?)="[^"]*"/g;
  const fill = (xml) =>
    xml
      .replace(attributes, (_, name) => `${name}="${escape(content)}"`)
      .replace(/(<text\b[^>]*>)[^<]*(?=<\/text>)/g, (_, start) => start + escape(content));
  const members = Object.entries(item.members).map(([name, one]) => [name, typeof one === 'string' ? fill(one) : one]);
  return { ...item, label: content, members: Object.fromEntries(members) };
}

export function everything(content) {
  const style = { 'font-family': 'x', color: 'x' };
  const fonts = ['title', 'small'].map((id) => `<style id="${id}" font-family="x" color="x"/>`);
  const lettered = { ...HARVEST_CHART, more: fonts };
  const children = [
    ...['title', 'page-title', 'log', 'text'].map((type) => ({ type, label: content, html: richText(content) })),
    lightItem(content),
    restyled(legacyTable({ ...LEGACY_REPORT, styles: { titleStyle: style, cellStyle: style } }), content),
    restyled(chart(lettered), content),
    restyled(tree(CLASSIFICATION_TREE), content),
    // Messages quote labels and the names of members.
    { label: content, element: `<image><dataPath>${escape(content)}</dataPath></image>` },
  ];
  const band = `<pageParagraph><text>${escape(richText(content))}</text></pageParagraph>`;
  return spv(
    [{ heading: content, command: content, children }],
    `<pageSetup><pageFooter>${band}</pageFooter></pageSetup>`,
  );
}
