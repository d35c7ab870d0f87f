import type { Font } from '../../model/style.js';
import { printable } from '../printable.js';

const word = (name: string): string => `\\${name}{}`;
const math = (name: string): string => `\\ensuremath{\\${name}}`;

// prettier-ignore
const SPECIAL = new Map(Object.entries({
  '\\': word('textbackslash'), '{': '\\{', '}': '\\}', $: '\\$', '&': '\\&', '#': '\\#', '%': '\\%', _: '\\_',
  '^': word('textasciicircum'), '~': word('textasciitilde'), '<': word('textless'), '>': word('textgreater'),
  '|': word('textbar'), '"': word('textquotedbl'), "'": word('textquotesingle'), '`': word('textasciigrave'),
  // After a row's end or a rule, a bracket would open an argument.
  '[': '{[}', ']': '{]}',
  '\u00a0': '~', '\u00ad': '\\-', '−': '\\ensuremath{-}',
  '≤': math('leq'), '≥': math('geq'), '≠': math('neq'), '≈': math('approx'), '∞': math('infty'), '√': math('surd'),
  '∑': math('Sigma'), '→': math('rightarrow'), '←': math('leftarrow'),
}));

/** A Greek letter by itself is a symbol, which every engine can set. */
// prettier-ignore
const GREEK_SYMBOLS = new Map(Object.entries({
  α: 'alpha', β: 'beta', γ: 'gamma', δ: 'delta', ε: 'varepsilon', η: 'eta', θ: 'theta', κ: 'kappa', λ: 'lambda',
  μ: 'mu', π: 'pi', ρ: 'rho', σ: 'sigma', τ: 'tau', φ: 'varphi', χ: 'chi', ω: 'omega', Δ: 'Delta', Λ: 'Lambda',
  Σ: 'Sigma', Φ: 'Phi', Ω: 'Omega',
}));

/** TeX cannot break a path or a long name, so a word this long may break where its pieces part, or anywhere in a long piece. */
const LONG_WORD = /[!-~\u00c0-\u052f]{20,}/g;
const PIECE = /.{1,24}?(?:[\\/_,=(-]|$)|.{12}/g;
const BREAK = '\u200b';
/** TeX reads lines of a limited length. */
const SOURCE_PIECE = /[^]{1,1000}/gu;

const isGreek = (character = ''): boolean => /\p{Script=Greek}/u.test(character);

function escapeCharacter(character: string, offset: number, text: string): string {
  const next = text[offset + 1];
  if (character === BREAK) return word('allowbreak');
  if (character === ' ') return offset === 0 ? '\\mbox{}\\ ' : text[offset - 1] === ' ' ? '\\ ' : ' ';
  // A star would belong to the command before it, and doubled marks would join in a ligature.
  if (character === '*') return offset === 0 ? '{*}' : '*';
  if (character === '-' || character === ',') return next === character ? `${character}{}` : character;
  const symbol = GREEK_SYMBOLS.get(character);
  if (symbol && !isGreek(next) && !isGreek(text[offset - 1])) return math(symbol);
  return SPECIAL.get(character) ?? character;
}

/** Text that TeX sets as it is. A line break becomes a space. */
export function escapeTex(text: string): string {
  const breakable = printable(text)
    .normalize('NFC')
    .replace(/[\p{Cf}\ufe00-\ufe0f]/gu, (mark) => ('\u00ad\u200c\u200d'.includes(mark) ? mark : ''))
    .replace(/[\t\n\u2000-\u200a\u202f]/g, ' ')
    .replace(LONG_WORD, (long) => long.match(PIECE)!.join(BREAK));
  const pieces = breakable.match(SOURCE_PIECE) ?? [];
  return pieces.map((piece) => piece.replace(/[^a-z\d.]/gi, escapeCharacter)).join('%\n');
}

export function emphasize(tex: string, { bold, italic }: Pick<Font, 'bold' | 'italic'>): string {
  const slanted = italic && tex ? `\\textit{${tex}}` : tex;
  return bold && tex ? `\\textbf{${slanted}}` : slanted;
}
