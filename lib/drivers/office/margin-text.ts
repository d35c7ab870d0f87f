// The variables of a page's header and footer.
import { walkItems } from '../../model/item.js';
import { plainText } from '../../model/rich-text.js';
import type { Job } from '../driver.js';
import { oneLine } from '../printable.js';
import type { Paragraph } from './flow.js';

function firstPageTitle(job: Job<unknown>): string {
  for (const item of walkItems(job.document.items)) {
    if (item.type !== 'text' || item.role !== 'page-title') continue;
    const loaded = job.attempt(item, () => item.load());
    if ('value' in loaded) return plainText(loaded.value);
  }
  return '';
}

/** Only the word processor knows where pages break, so nothing but the page number can change from one to the next. */
function variable(name: string, job: Job<unknown>): string | undefined {
  switch (name.toLowerCase()) {
    case 'pagetitle':
      return firstPageTitle(job);
    case 'filename':
      return job.document.name;
    case 'date':
      return job.now.toISOString().slice(0, 10);
    case 'time':
      return job.now.toISOString().slice(11, 19);
    default:
      return /^head[1-4]$/i.test(name) ? '' : undefined;
  }
}

export function marginSpans(spans: Paragraph['spans'], job: Job<unknown>): Paragraph['spans'] {
  const expand = (text: string): string =>
    text.replace(/&\[(\w+)\]/g, (whole, name: string) => oneLine(variable(name, job) ?? whole));
  return spans.flatMap((span) =>
    span.text
      .split(/(&\[Page\])/i)
      .map((text, i) => (i % 2 === 1 ? { ...span, text: '1', isPageNumber: true } : { ...span, text: expand(text) }))
      .filter(({ text }) => text !== ''),
  );
}
