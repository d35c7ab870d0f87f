import { element } from './dom.js';
import { explain } from './wording.js';

/** Shows a dialog until it closes, and returns the value of the button that closed it, or an empty string. */
export function showDialog(dialog: HTMLDialogElement): Promise<string> {
  dialog.returnValue = '';
  dialog.showModal();
  return new Promise((resolve) => dialog.addEventListener('close', () => resolve(dialog.returnValue), { once: true }));
}

/** The first choice is the default. The dialog lasts as long as it is open. */
function createDialog(title: string, content: readonly Node[], choices: readonly string[]): HTMLDialogElement {
  const buttons = choices.map((choice, i) =>
    element('button', { class: i === 0 && choice !== 'Cancel' ? 'primary' : 'bordered', value: choice }, choice),
  );
  const form = element(
    'form',
    { method: 'dialog' },
    element('h2', {}, title),
    element('div', { id: 'dialog-content' }, ...content),
    element('div', { class: 'buttons' }, ...buttons),
  );
  const attributes = { role: 'alertdialog', 'aria-label': title, 'aria-describedby': 'dialog-content' };
  const dialog = document.body.appendChild(element('dialog', attributes, form));
  dialog.addEventListener('close', () => dialog.remove());
  return dialog;
}

export function ask(title: string, paragraphs: readonly string[], choices: readonly string[]): Promise<string> {
  const content = paragraphs.map((text) => element('p', {}, text));
  return showDialog(createDialog(title, content, choices));
}

export async function tell(title: string, ...paragraphs: string[]): Promise<void> {
  await ask(title, paragraphs, ['OK']);
}

/** Runs what the user asked for. If that fails, it says why under the heading `failure`. */
export async function attempt(failure: string, work: () => unknown): Promise<void> {
  try {
    await work();
  } catch (error) {
    await tell(failure, explain(error));
  }
}

export type Progress = (done: number, total: number) => void;

/** Shows a progress bar while `work` runs. Cancelling ends the work at its next report, and gives `undefined`. */
export async function withProgress<T>(title: string, work: (report: Progress) => Promise<T>): Promise<T | undefined> {
  const bar = element('progress', { 'aria-label': title });
  const dialog = createDialog(title, [bar], ['Cancel']);
  const cancelled = new Error('cancelled');
  const closed = showDialog(dialog);
  try {
    const result = await work((done, total) => {
      if (!dialog.open) throw cancelled;
      bar.value = done / total;
    });
    return dialog.open ? result : undefined;
  } catch (error) {
    if (error === cancelled) return undefined;
    throw error;
  } finally {
    dialog.close();
    await closed;
  }
}
