/** Marking every `1` of a huge table would stall the page, and help nobody. */
const MOST_PER_ITEM = 500;

/** Marks matches without changing the elements. A browser that has no highlights marks nothing. */
export class Highlights {
  readonly #highlight = 'Highlight' in window ? new Highlight() : undefined;

  constructor() {
    if (this.#highlight) CSS.highlights.set('match', this.#highlight);
  }

  clear(): void {
    this.#highlight?.clear();
  }

  add(view: Element, pattern: RegExp): void {
    this.#highlight?.forEach((range) => range.startContainer.isConnected || this.#highlight?.delete(range));
    for (const range of matchesIn(view, pattern)) this.#highlight?.add(range);
  }
}

/** The matches in the content that `view` is or holds. Static ranges cost nothing when the page changes. */
export function matchesIn(view: Element, pattern: RegExp): StaticRange[] {
  const everywhere = new RegExp(pattern, `${pattern.flags}g`);
  const walker = document.createTreeWalker(view, NodeFilter.SHOW_TEXT);
  const ranges: StaticRange[] = [];
  for (let node; (node = walker.nextNode());) {
    for (const { index, 0: text } of node.nodeValue!.matchAll(everywhere)) {
      if (!node.parentElement?.closest('.content') || node.parentElement.closest('title, desc')) break;
      const ends = { startContainer: node, startOffset: index, endContainer: node, endOffset: index + text.length };
      if (ranges.push(new StaticRange(ends)) === MOST_PER_ITEM) return ranges;
    }
  }
  return ranges;
}

/** Scrolls a match that lies far down in a long item, or far to the right in a wide one, into view. */
export function revealMatch(match: StaticRange, scroller: HTMLElement): void {
  const range = new Range();
  range.setStart(match.startContainer, match.startOffset);
  range.setEnd(match.endContainer, match.endOffset);
  const [box, view] = [range.getBoundingClientRect(), scroller.getBoundingClientRect()];
  if (box.bottom > view.bottom) scroller.scrollTop += box.top - view.top - view.height / 2;
  if (box.right <= view.right && box.left >= view.left) return;
  const content = match.startContainer.parentElement!.closest('.content')!;
  const sideways = content.scrollWidth > content.clientWidth ? content : scroller;
  sideways.scrollLeft += box.left - view.left - view.width / 2;
}
