import { withoutControls } from '../plain-text.js';

export interface Dialect {
  readonly separator: string;
  readonly quote: string;
  readonly guard: boolean;
}

const FORMULA = /^\s*[=+@-]/;
/** A signed number with its symbols and markers, or a sign alone. Neither can call a function or name a cell. */
const HARMLESS = /^\s*[+-]([\d$.,:' \u00a0]*(E[+-]?\d+)?%?(_[a-z,]+)?(\[[\w*]+\])*|Infinity)$/;

export function fieldWriter({ separator, quote: quotes, guard }: Dialect): (text: string) => string {
  const [quote] = quotes;
  const special = [...separator, ...(quote ?? ''), '\n', '\r', '\t'].map(
    (one) => `\\u{${one.codePointAt(0)!.toString(16)}}`,
  );
  const needsQuotes = new RegExp(`[${special.join('')}]`, 'u');
  const needsCare = new RegExp(`${FORMULA.source}|[\\p{Cc}${special.join('')}]`, 'u');
  return (text) => {
    if (!needsCare.test(text)) return text;
    const field = (guard && FORMULA.test(text) && !HARMLESS.test(text) ? "'" : '') + withoutControls(text);
    return quote && needsQuotes.test(field) ? quote + field.split(quote).join(quote + quote) + quote : field;
  };
}
