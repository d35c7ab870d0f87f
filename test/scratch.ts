import { mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, sep } from 'node:path';

/** Gives each test of the surrounding suite an empty folder. */
export function scratchFolder() {
  let folder;
  beforeEach(() => void (folder = mkdtempSync(join(tmpdir(), 'spvkit-test-'))));
  afterEach(() => rmSync(folder, { recursive: true, force: true }));
  const path = (...parts) => join(folder, ...parts);
  const files = (...parts) =>
    readdirSync(path(...parts), { recursive: true, encoding: 'utf8' })
      .filter((name) => !statSync(path(...parts, name)).isDirectory())
      .map((name) => name.replaceAll(sep, '/'))
      .sort();
  return { path, files };
}
