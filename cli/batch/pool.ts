import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { Failure } from '../messages.js';
import { failed, type Outcome, type Recipe, type Task } from './task.js';
import type { Request } from './worker.js';

const ENDING_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
/** A thread that takes longer to stop is deep in a conversion, where it has nothing to clean up. */
const STOP_PATIENCE_MS = 1000;

/** Runs each task on a worker thread, starting one whenever none is idle. */
export class Pool {
  readonly #entry: string;
  readonly #recipe: Recipe;
  readonly #workers = new Set<Worker>();
  readonly #idle: Worker[] = [];

  constructor(entry: string, recipe: Recipe) {
    this.#entry = entry;
    this.#recipe = recipe;
    for (const signal of ENDING_SIGNALS) process.on(signal, this.#interrupt);
  }

  async run(task: Task): Promise<Outcome> {
    const worker = this.#idle.pop() ?? this.#start();
    try {
      worker.postMessage(task satisfies Request);
      const [outcome] = (await once(worker, 'message')) as [Outcome];
      this.#idle.push(worker);
      return outcome;
    } catch (error) {
      // The thread is gone, and the next task starts another.
      const outOfMemory = (error as NodeJS.ErrnoException).code === 'ERR_WORKER_OUT_OF_MEMORY';
      return failed(outOfMemory ? new Failure(`${task.source}: out of memory`) : error, task);
    }
  }

  async close(): Promise<void> {
    const exits = [...this.#workers].map((worker) => {
      worker.postMessage('stop' satisfies Request);
      return new Promise((resolve) => worker.once('exit', resolve));
    });
    const patience = new AbortController();
    await Promise.race([Promise.all(exits), setTimeout(STOP_PATIENCE_MS, undefined, { signal: patience.signal })]);
    patience.abort();
    for (const signal of ENDING_SIGNALS) process.off(signal, this.#interrupt);
  }

  #start(): Worker {
    const worker = new Worker(this.#entry, { workerData: this.#recipe });
    this.#workers.add(worker);
    worker.once('exit', () => this.#workers.delete(worker));
    return worker;
  }

  readonly #interrupt = (signal: NodeJS.Signals): void => {
    void this.close().then(() => process.kill(process.pid, signal));
  };
}
