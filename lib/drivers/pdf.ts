import { defineDriver } from './driver.js';
import { PAGE_DRIVER_OPTIONS } from './pages/options.js';

export const driver = defineDriver({
  name: 'pdf',
  extensions: ['pdf'],
  summary: 'Pages with searchable text, vector charts and bookmarks',
  options: PAGE_DRIVER_OPTIONS,
  async write(job) {
    const [{ print }, { PdfWriter }] = await Promise.all([import('./pages/print.js'), import('../scene/pdf.js')]);
    const { trim, outline = !trim } = job.options;
    const { pages, typesetter, title } = print(job);
    const writer = new PdfWriter((chunk) => job.sink.write(chunk), typesetter, { now: job.now, title });
    for await (const page of pages) writer.add(outline ? page : { ...page, bookmarks: [] });
    await writer.end();
  },
});
