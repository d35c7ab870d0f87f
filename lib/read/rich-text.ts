// The HTML of text items, headers and footers, rebuilt as lines of styled runs. No markup survives this.
import { Parser } from 'htmlparser2';
import { checkLimit, DEFAULT_LIMITS, type Limits } from '../model/limits.js';
import type { Line, RichText, Run } from '../model/rich-text.js';
import { applyCss, applyElement, PLAIN, type TextStyle } from './rich-text-style.js';

const BLOCKS = /^(p|div|li|tr|pre|center|blockquote|h[1-6])$/;
const NOT_TEXT = /^(style|script|title)$/;

/**
 * Collects lines. Unlike a browser, SPSS breaks lines at raw newlines. But when the user has edited an item, its editor
 * also indents the markup, so white space with a newline in it is only layout where it touches a tag.
 */
class Lines {
  readonly done: Line[] = [];
  #runs: Run[] = [];
  #align = PLAIN.align;

  add(text: string, { font, color, strike, align }: TextStyle): void {
    text.split(/\r\n?|\n/).forEach((part, i) => {
      if (i > 0) this.break();
      if (part === '') return;
      this.#align = align;
      this.#runs.push({ text: part.replaceAll('\u00a0', ' '), font, color, ...(strike && { strike }) });
    });
  }

  break(): void {
    this.done.push({ runs: this.#runs, align: this.#align });
    this.#runs = [];
  }

  endBlock(): void {
    if (this.#runs.length > 0) this.break();
  }
}

function withoutLayout(text: string): string {
  const isSpace = (at: number): boolean => ' \t\r\n'.includes(text[at]!);
  let [start, end] = [0, text.length];
  while (start < end && isSpace(start)) start++;
  while (end > start && isSpace(end - 1)) end--;
  const edge = (space: string): string => (space.includes('\n') ? '' : space);
  return edge(text.slice(0, start)) + text.slice(start, end) + edge(text.slice(end));
}

/** The declarations of the style sheet's rule for `p`, which SPSS applies to all of the text. */
function paragraphRule(sheet: string): string | undefined {
  const rule = sheet.split('}').find((one) => /(?:^|[\s,-])p$/i.test(one.split('{')[0]!.trimEnd()));
  return rule?.split('{')[1];
}

/** Each line and each tag becomes objects that are far larger than its few characters. */
function checkSize(html: string, limits: Limits): void {
  if (html.length <= limits.records) return;
  const starts = /\r\n?|\n|<(?!\/)|&#(?:x0*[ad]|0*1[03])|&NewLine;/gi;
  for (let count = 1; starts.test(html); count++) checkLimit(limits, 'records', count, 'lines and tags in the text');
}

/** A file has only a few style sheets, which every text repeats. */
const sheets = new Map<string, TextStyle>();

function styleOfSheet(sheet: string): TextStyle {
  let style = sheets.get(sheet);
  if (!style) {
    if (sheets.size >= 20) sheets.clear();
    sheets.set(sheet, (style = applyCss(PLAIN, paragraphRule(sheet) ?? '')));
  }
  return style;
}

export function readRichText(html: string, limits: Limits = DEFAULT_LIMITS): RichText {
  checkSize(html, limits);
  const lines = new Lines();
  const open: { name: string; style: TextStyle }[] = [];
  let base = PLAIN;
  let pending = '';
  // SPSS's own output has no <html> and no layout; it starts its text with <BR>.
  const indented = /^\s*<html/i.test(html);

  const flush = (): void => {
    if (pending === '') return;
    const inner = open.at(-1);
    if (inner?.name === 'style') base = styleOfSheet(pending);
    else if (!inner || !(inner.name === 'head' || NOT_TEXT.test(inner.name))) {
      lines.add(indented ? withoutLayout(pending) : pending, style());
    }
    pending = '';
  };
  const style = (): TextStyle => {
    const inner = open.at(-1);
    return !inner || inner.name === 'html' ? base : inner.style;
  };

  const parser = new Parser({
    ontext: (text) => (pending += text),
    onopentag(name, attributes) {
      flush();
      if (name === 'br') lines.break();
      if (BLOCKS.test(name)) lines.endBlock();
      open.push({ name, style: applyElement(style(), name, attributes) });
      // Unclosed <font> tags pile up in a long log that was edited.
      checkLimit(limits, 'nesting', open.length / 100, 'hundreds of open HTML elements');
    },
    onclosetag(name) {
      flush();
      open.pop();
      if (BLOCKS.test(name)) lines.endBlock();
      if (/^t[dh]$/.test(name)) lines.add('  ', style());
    },
  });
  // To HTML, </br> is a second break. To SPSS it closes the first.
  parser.end(html.replace(/(^|<\/head>)\s*<BR>/, '$1').replace(/<\/br>/gi, ''));
  flush();
  lines.endBlock();
  while (lines.done.at(-1)?.runs.length === 0) lines.done.pop();
  return lines.done;
}
