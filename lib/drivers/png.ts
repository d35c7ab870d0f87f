import type { Page } from '../layout/pages/index.js';
import { defineDriver } from './driver.js';
import { numberBetween, type OptionSpec } from './options.js';
import { PICTURE_OPTIONS, writePictures } from './pages/pictures.js';

/** A screen's, at which SPSS lays out its output and GNU PSPP draws text. */
const SCREEN_DPI = 96;

const dpi: OptionSpec<number> = {
  help: 'Pixels to the inch.',
  form: '1..10000',
  default: SCREEN_DPI,
  parse: numberBetween(1, 10_000),
};

export const driver = defineDriver({
  name: 'png',
  extensions: ['png'],
  summary: 'A bitmap of each page, or of each chart and table',
  options: { ...PICTURE_OPTIONS, dpi },
  async write(job) {
    const [{ print }, { paintPng, sizeInPixels }] = await Promise.all([
      import('./pages/print.js'),
      import('../scene/png.js'),
    ]);
    const { options } = job;
    const { pages, typesetter } = print(job, options.split, SCREEN_DPI);
    const settings = {
      dpi: options.dpi,
      background: options['background-color'],
      limits: job.document.limits,
      typesetter,
    };
    async function* paintable(): AsyncGenerator<Page> {
      for await (const page of pages) {
        const measure = (): unknown => sizeInPixels(page.scene, options.dpi, job.document.limits);
        // One table that is too large need not cost the user the other pictures.
        if (!page.item || 'value' in job.attempt(page.item, measure)) yield page;
      }
    }
    await writePictures(job, paintable(), ({ scene }) => paintPng(scene, settings));
  },
});
