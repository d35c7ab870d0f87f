import type { Image } from '../model/image.js';
import type { Job } from './driver.js';

export function imageExtension({ mediaType }: Pick<Image, 'mediaType'>): string {
  return mediaType === 'image/png' ? 'png' : 'jpg';
}

/** Writes the pictures of a text format beside it: `report.md` gets `report-figure-1.svg`. */
export class FigureFiles {
  #count = 0;

  constructor(private readonly job: Job<unknown>) {}

  /** Returns the new file's name, which needs no escaping, or `undefined` if the destination is a stream. */
  async add(extension: string, paint: () => string | Uint8Array | Promise<Uint8Array>): Promise<string | undefined> {
    const { sink } = this.job;
    this.#count++;
    if (sink.name === undefined) {
      const message =
        'a stream has no place for picture files, so each picture is only named; write to a file to get them';
      if (this.#count === 1) this.job.warn({ code: 'notice', message });
      return undefined;
    }
    const stem = sink.name.replace(/\.[^.]*$/, '').replace(/[^\p{L}\p{M}\p{N}_-]/gu, '_');
    const name = `${stem}-figure-${this.#count}.${extension}`;
    sink.writeBeside(name, await paint());
    return name;
  }
}
