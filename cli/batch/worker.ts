// The entry of a worker thread. It is sent one task at a time.
import { parentPort, workerData } from 'node:worker_threads';
import { runTask, type Recipe, type Task } from './task.js';

export type Request = Task | 'stop';

parentPort!.on('message', (request: Request) => {
  // This ends the thread alone. No message is taken while files are being renamed, so no temporary one stays.
  if (request === 'stop') process.exit();
  void runTask(request, workerData as Recipe).then((outcome) => parentPort!.postMessage(outcome));
});
