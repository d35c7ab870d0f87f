// The system's fonts. What is found here never depends on what was asked before, so a batch may share it.
import { create, type Font as FontkitFont } from 'fontkit';
import { SpvError } from '../model/problem.js';
import { listSystemFonts, readFontFile } from '../platform/fonts.js';
import { Face } from './face.js';
import { peekFont } from './peek.js';
import type { Script } from './scripts.js';

function remember<K, V>(cache: Map<K, V>, key: K, make: () => V): V {
  if (!cache.has(key)) cache.set(key, make());
  return cache.get(key) as V;
}

let paths: string[] | undefined;
const peeked = new Map<string, FontkitFont | undefined>();
const opened = new Map<string, Face[]>();
const rankings = new Map<string, string[]>();
const found = new Map<string, Face | undefined>();

function peek(path: string): FontkitFont | undefined {
  return remember(peeked, path, () => peekFont(path));
}

/** Every face in a font file. */
export function openFontFile(path: string): Face[] {
  return remember(opened, path, () => {
    let bytes: Uint8Array;
    try {
      bytes = readFontFile(path);
    } catch (error) {
      throw new SpvError('io', `cannot read the font file "${path}": ${(error as Error).message}`);
    }
    try {
      const file = create(bytes);
      const faces = ('fonts' in file ? file.fonts : [file]).map((font) => new Face(font));
      if (faces[0]!.format) return faces;
    } catch {
      // The message below covers every way in which fontkit refuses a file.
    }
    throw new SpvError('usage', `"${path}" is not a TrueType or OpenType font with plain outlines`);
  });
}

function openInstalled(path: string): Face[] {
  try {
    return openFontFile(path);
  } catch {
    // One broken font on the system is no reason to fail: the next may serve.
    return [];
  }
}

/** Judges by the file's name alone, so that the usual search opens one file. */
function rank(script: Script, bold: boolean): string[] {
  const score = (path: string): number => {
    const name = path.split(/[\\/]/).at(-1)!;
    const preference = script.files.findIndex((pattern) => pattern.test(name));
    const unusual = /italic|oblique|light|thin|black|medium|semi|demi|extra|condensed/i.test(name);
    const rightWeight = /bold|bd\./i.test(name) === bold;
    return (preference < 0 ? script.files.length : preference) * 4 + (unusual ? 2 : 0) + (rightWeight ? 0 : 1);
  };
  return (paths ??= listSystemFonts())
    .map((path) => ({ path, score: score(path) }))
    .sort((a, b) => a.score - b.score)
    .map(({ path }) => path);
}

export function installedFaceWith(character: string, script: Script, inBold: boolean): Face | undefined {
  const bold = inBold && !script.huge;
  const key = `${script.name} ${bold}`;
  return remember(found, key + character, () => {
    for (const path of remember(rankings, key, () => rank(script, bold))) {
      if (!peek(path)?.hasGlyphForCodePoint(character.codePointAt(0)!)) continue;
      const faces = openInstalled(path);
      const face = faces.find(({ name }) => script.face?.test(name)) ?? faces[0];
      if (face?.has(character)) return face;
    }
    return undefined;
  });
}

/** The faces of the family with this name, in any letter case. */
export function installedFamily(family: string): Face[] {
  const matches = (font: FontkitFont | undefined): boolean => font?.familyName?.toLowerCase() === family.toLowerCase();
  // Only the first face of a collection is peeked at, and the others' names mostly differ from it in the last word.
  const mayHold = (path: string): boolean => {
    const stem = /\.[ot]tc$/i.test(path) && peek(path)?.familyName?.replace(/ \S+$/, '');
    return stem ? family.toLowerCase().startsWith(stem.toLowerCase()) : matches(peek(path));
  };
  return (paths ??= listSystemFonts())
    .filter(mayHold)
    .flatMap(openInstalled)
    .filter(({ font }) => matches(font));
}
