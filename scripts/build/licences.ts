import { readdirSync, readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import type { Metafile } from 'esbuild';

interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly license?: string;
  readonly author?: string | { readonly name: string };
}

function notice(folder: string): string {
  const { name, version, license, author } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Manifest;
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|copying|notice)/i.test(file));
  const texts = files.map((file) => readFileSync(join(folder, file), 'utf8').trim());
  if (texts.length > 0) return [`${name} ${version}`, ...texts].join('\n\n');
  if (!license) throw new Error(`${name} is bundled, but states no licence`);
  const by = author ? ` by ${typeof author === 'string' ? author : author.name}` : '';
  return `${name} ${version}${by}\n\nUnder the ${license} licence, as its package.json states. It ships no licence file.`;
}

/** The licence of every package that has code in a bundle, or one of the `embedded` files. */
export function licenceNotices({ outputs }: Metafile, embedded: readonly string[] = []): string {
  const inputs = Object.values(outputs).flatMap((output) => Object.keys(output.inputs));
  const paths = [...inputs, ...embedded.map((path) => relative('.', path).replaceAll(sep, '/'))];
  const folders = paths.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []);
  const notices = [...new Set([...new Set(folders)].map(notice))].sort();
  return `${notices.join(`\n\n${'-'.repeat(80)}\n\n`)}\n`;
}
