import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { readSpv } from '../../lib/index.js';
import type { Action } from '../action.js';
import type { Host } from '../host.js';
import { about, EXIT, Failure, say } from '../messages.js';
import { isLocked, sourceName } from '../source.js';

const SLOT = '<script type="application/json" id="preloaded">';

export const view: Action = async (args, host) => {
  const [source] = args.operands;
  const viewer = join(host.home, 'viewer.html');
  const template = await about(viewer, () => readFileSync(viewer, 'utf8'));
  const page = source === undefined ? viewer : await savePage(await preload(template, source, host));
  const url = pathToFileURL(page).href;
  if (!(await host.openInBrowser(url))) {
    say(host, 'no browser started; open this page in one:');
    await host.writeOutput(`${url}\n`);
  } else if (!args.has('quiet')) {
    say(host, `opened ${url}`);
  }
  return EXIT.success;
};

/** The viewer with the file in it, byte for byte: an encrypted one stays encrypted. */
async function preload(template: string, source: string, host: Host): Promise<string> {
  const bytes = await about(sourceName(source), async () => {
    const content = source === '-' ? await host.readInput() : readFileSync(source);
    await readSpv(content).catch((error: unknown) => {
      if (!isLocked(error)) throw error;
    });
    return content;
  });
  if (!template.includes(`${SLOT}null<`))
    throw new Failure('viewer.html has no place for a file; install spvkit again');
  const name = source === '-' ? 'output.spv' : basename(source);
  // Inside a script element only "<" has a meaning to HTML.
  const json = JSON.stringify({ name, base64: Buffer.from(bytes).toString('base64') }).replaceAll('<', '\\u003c');
  return template.replace(`${SLOT}null<`, () => `${SLOT}${json}<`);
}

/** The page has to outlive the command, because the browser reads it later. */
function savePage(html: string): Promise<string> {
  return about(tmpdir(), () => {
    const folder = mkdtempSync(join(tmpdir(), 'spvkit-'));
    const page = join(folder, 'viewer.html');
    try {
      writeFileSync(page, html, { mode: 0o600 });
    } catch (error) {
      rmSync(folder, { recursive: true, force: true });
      throw error;
    }
    return page;
  });
}
