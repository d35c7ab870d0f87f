import { defineDriver } from './driver.js';
import { PAGE_DRIVER_OPTIONS } from './pages/options.js';

export const driver = defineDriver({
  name: 'ps',
  extensions: ['ps'],
  summary: 'Pages in PostScript, with their fonts',
  options: PAGE_DRIVER_OPTIONS,
  async write(job) {
    const [{ print }, { PsWriter }] = await Promise.all([import('./pages/print.js'), import('../scene/ps.js')]);
    const { pages, typesetter, title } = print(job);
    const writer = new PsWriter((chunk) => job.sink.write(chunk), typesetter, { now: job.now, title });
    for await (const page of pages) await writer.add(page);
    writer.end();
  },
});
