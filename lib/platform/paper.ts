import { readFileSync } from 'node:fs';

/** The paper that the user or the system names, by libpaper's conventions. */
export function systemPaperName(): string | undefined {
  const { PAPERSIZE, PAPERCONF } = process.env;
  if (PAPERSIZE) return PAPERSIZE;
  try {
    return /^[ \t]*([^#\s]+)/m.exec(readFileSync(PAPERCONF || '/etc/papersize', 'utf8'))?.[1];
  } catch {
    return undefined;
  }
}
