import { processHost } from './process-host.js';
import { run } from './run.js';

if (process.getBuiltinModule('node:worker_threads').isMainThread) {
  void run(process.argv.slice(2), processHost(import.meta.dirname)).then((status) => {
    process.exitCode = status;
  });
} else {
  void import('./batch/worker.js');
}
