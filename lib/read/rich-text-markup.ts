// Rich text from any HTML, such as SPSS's editor writes.
import { Parser } from 'htmlparser2';
import { checkLimit, type Limits } from '../model/limits.js';
import type { RichText } from '../model/rich-text.js';
import { Lines } from './rich-text-lines.js';
import { applyElement, PLAIN, styleOfSheet, type TextStyle } from './rich-text-style.js';

const BLOCKS = /^(p|div|li|tr|pre|center|blockquote|h[1-6])$/;
const NOT_TEXT = /^(style|script|title)$/;

/** The editor indents its markup, so white space with a newline in it is only layout where it touches a tag. */
function withoutLayout(text: string): string {
  const isSpace = (at: number): boolean => ' \t\r\n'.includes(text[at]!);
  let [start, end] = [0, text.length];
  while (start < end && isSpace(start)) start++;
  while (end > start && isSpace(end - 1)) end--;
  const edge = (space: string): string => (space.includes('\n') ? '' : space);
  return edge(text.slice(0, start)) + text.slice(start, end) + edge(text.slice(end));
}

export function readMarkup(html: string, limits: Limits): RichText {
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
  return lines.finish();
}
