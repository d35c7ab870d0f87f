// Files that travel inside the viewer's page. Each stays text until it is asked for.
import { inflateSync } from 'fflate';

export function fromBase64(base64: string): Uint8Array {
  const binary = atob(base64);
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < binary.length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes;
}

export function readEmbedded(name: string): Uint8Array<ArrayBuffer> {
  const base64 = document.querySelector(`script[data-file="${name}"]`)?.textContent;
  if (!base64) throw new Error(`this copy of the viewer lacks ${name}`);
  return inflateSync(fromBase64(base64));
}
