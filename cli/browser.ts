import { spawn } from 'node:child_process';

/** An opener that is still running after this long is the browser itself. */
const PATIENCE_MS = 2000;

function opener(): [string, ...string[]] {
  if (process.env.BROWSER) return [process.env.BROWSER];
  if (process.platform === 'darwin') return ['open'];
  if (process.platform === 'win32') return ['rundll32', 'url.dll,FileProtocolHandler'];
  return ['xdg-open'];
}

export function openInBrowser(url: string): Promise<boolean> {
  const [program, ...args] = opener();
  const child = spawn(program, [...args, url], { stdio: 'ignore', detached: true });
  child.unref();
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, PATIENCE_MS, true);
    const finish = (started: boolean): void => {
      clearTimeout(timer);
      resolve(started);
    };
    child.once('error', () => finish(false));
    child.once('exit', (status) => finish(status === 0));
  });
}
