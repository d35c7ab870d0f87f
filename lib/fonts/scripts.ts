/** Where the glyphs of a script that the bundled faces lack are best found. */
export interface Script {
  readonly name: string;
  readonly characters: RegExp;
  /** The file names of good sans-serif fonts on Linux, Windows and macOS, best first. */
  readonly files: readonly RegExp[];
  /** Picks a face from a collection that has one for each region. */
  readonly face?: RegExp;
  /** Its fonts take tens of megabytes each, so bold is made by thickening the regular one. */
  readonly huge?: boolean;
  /** What to install. */
  readonly advice: string;
}

const CJK_FILES = [/^NotoSansCJK-/i, /^SourceHanSans-/i];
const CJK_ADVICE = 'Noto Sans CJK (Debian and Ubuntu: fonts-noto-cjk)';
const NOTO_ADVICE = 'the Noto fonts (Debian and Ubuntu: fonts-noto-core)';
const IDEOGRAPHS = /[\p{scx=Han}\p{scx=Bopomofo}\u3000-\u303f\uff00-\uffef]/u;

const JAPANESE: Script = {
  name: 'Japanese',
  characters: /[\p{sc=Hiragana}\p{sc=Katakana}\u30fc]/u,
  files: [...CJK_FILES, /^NotoSans(CJK)?jp/i, /^(YuGoth[RB]|meiryo|msgothic|ヒラギノ角|ipaex?g|ipag)/i],
  face: /jp-/i,
  huge: true,
  advice: CJK_ADVICE,
};

const CHINESE: Script = {
  name: 'Chinese',
  characters: IDEOGRAPHS,
  files: [...CJK_FILES, /^NotoSans(CJK)?[st]c/i, /^(msyh|msjh|PingFang|Hiragino Sans GB|STHeiti|wqy-|simhei|simsun)/i],
  face: /sc-/i,
  huge: true,
  advice: CJK_ADVICE,
};

const SCRIPTS: readonly Script[] = [
  JAPANESE,
  {
    name: 'Korean',
    characters: /\p{sc=Hangul}/u,
    files: [...CJK_FILES, /^NotoSans(CJK)?kr/i, /^(malgun|AppleSDGothic|NanumGothic)/i],
    face: /kr-/i,
    huge: true,
    advice: CJK_ADVICE,
  },
  CHINESE,
  {
    name: 'Thai',
    characters: /[\u0e00-\u0e7f]/,
    files: [/^NotoSansThai[-[]/i, /^(leelaw|tahoma|Thonburi|Garuda|Loma)/i],
    advice: 'Noto Sans Thai (Debian and Ubuntu: fonts-noto-core)',
  },
  {
    name: 'Arabic',
    characters: /\p{scx=Arabic}/u,
    files: [/^NotoSansArabic[-[]/i, /^NotoNaskhArabic[-[]/i, /^(arial|tahoma|GeezaPro|DejaVuSans[-.])/i],
    advice: 'Noto Sans Arabic (Debian and Ubuntu: fonts-noto-core)',
  },
  {
    name: 'symbols',
    characters: /\p{S}/u,
    files: [/^NotoSans(Math|Symbols2?)[-[]/i, /^(DejaVuSans[-.]|seguisym|Apple Symbols)/i],
    advice: NOTO_ADVICE,
  },
];

const OTHER: Script = {
  name: 'other',
  characters: /./su,
  files: [/^NotoSans(?!CJK|Mono)/i, /^(DejaVuSans[-.]|segoeui|seguisym|Nirmala|Arial Unicode)/i],
  advice: NOTO_ADVICE,
};

/** Japanese and Chinese share ideographs but draw many of them differently. */
export function scriptOf(character: string, inJapanese: boolean): Script {
  const script = SCRIPTS.find(({ characters }) => characters.test(character)) ?? OTHER;
  return inJapanese && script === CHINESE ? JAPANESE : script;
}

export function hasKana(text: string): boolean {
  return JAPANESE.characters.test(text);
}
