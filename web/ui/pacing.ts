/** Lets the browser paint and handle input. A timer would be slowed to one a second in a background tab. */
export function pause(): Promise<void> {
  return new Promise((resume) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resume();
    };
    port2.postMessage(undefined);
  });
}

export async function afterPaint(): Promise<void> {
  await new Promise(requestAnimationFrame);
  await pause();
}

/** Returns a function for a long loop to await. It pauses whenever the loop has worked for this long. */
export function pacer(milliseconds: number): () => Promise<void> {
  let since = performance.now();
  return async () => {
    if (performance.now() - since < milliseconds) return;
    await pause();
    since = performance.now();
  };
}
