// The viewer's start: every way in which a file comes in.
import { readSpv, SpvError, type Output } from '../lib/index.js';
import { fromBase64, readEmbedded } from '../lib/platform/browser/embedded.js';
import { Session } from './session.js';
import { attempt, showDialog } from './ui/dialogs.js';
import { byId } from './ui/dom.js';
import { showWorkspace } from './workspace.js';

/** This script stands before the embedded files, so that the empty page shows while they still arrive. */
const pageLoaded = new Promise((resolve) => document.addEventListener('DOMContentLoaded', resolve));
const chooser = byId<HTMLInputElement>('file');

async function askPassword(name: string, wasWrong: boolean): Promise<string | undefined> {
  const input = byId<HTMLInputElement>('password');
  byId('password-file').textContent = name;
  byId('password-error').textContent = wasWrong ? 'The password is wrong. Try again.' : '';
  input.ariaInvalid = String(wasWrong);
  const choice = await showDialog(byId('password-dialog'));
  const password = input.value;
  input.value = '';
  return choice === 'open' ? password : undefined;
}

/** Gives `undefined` if the user has no password to give. */
async function unlock(name: string, bytes: Uint8Array, password?: string): Promise<Output | undefined> {
  try {
    return await readSpv(bytes, { name, password });
  } catch (error) {
    if (!(error instanceof SpvError && ['password-needed', 'wrong-password'].includes(error.code))) throw error;
    const given = await askPassword(name, password !== undefined);
    return given === undefined ? undefined : unlock(name, bytes, given);
  }
}

function open(name: string, read: () => Uint8Array | Promise<Uint8Array>): Promise<void> {
  return attempt(`Cannot open ${name}`, async () => {
    document.body.classList.add('busy');
    try {
      await pageLoaded;
      const output = await unlock(name, await read());
      if (output) await showWorkspace(new Session(output), () => chooser.click());
    } finally {
      document.body.classList.remove('busy');
    }
  });
}

function openFile(file: File | undefined): void {
  if (file) void open(file.name, async () => new Uint8Array(await file.arrayBuffer()));
}

function acceptDrops(): void {
  const hasFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') ?? false;
  document.addEventListener('dragover', (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    document.body.classList.add('dropping');
  });
  document.addEventListener('dragleave', ({ relatedTarget }) => {
    if (!relatedTarget) document.body.classList.remove('dropping');
  });
  document.addEventListener('drop', (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    document.body.classList.remove('dropping');
    if (!document.querySelector('dialog[open]')) openFile(event.dataTransfer?.files[0]);
  });
}

/** `pspp-output view` puts a file into the page. */
async function openPreloaded(): Promise<void> {
  await pageLoaded;
  const file = JSON.parse(byId('preloaded').textContent) as { name: string; base64: string } | null;
  if (file) await open(file.name, () => fromBase64(file.base64));
}

// A phone's chooser may grey out every file of a kind that it does not know.
if (matchMedia('(pointer: coarse)').matches) chooser.accept = '';
chooser.addEventListener('change', () => {
  openFile(chooser.files?.[0]);
  // Otherwise the same file could not be chosen twice.
  chooser.value = '';
});
byId('choose').addEventListener('click', () => chooser.click());
byId('sample').addEventListener('click', () => void open('sample.spv', () => readEmbedded('sample.spv')));
byId('show-licences').addEventListener('click', () => void showDialog(byId('licences')));
acceptDrops();
void openPreloaded();
