// Data cells: arrow keys move among them, and the one under the pointer or in focus shows its stored value.
import { formatCategory } from '../../lib/format/print-format.js';
import type { GridCell } from '../../lib/layout/grid.js';
import { byId, placeBy } from '../ui/dom.js';

const DATA_CELL = 'td[tabindex]';

export function cellAttributes({ role, number, format }: GridCell): string {
  if (role !== 'data') return '';
  // A date is stored as seconds since 1582, which would tell nobody anything.
  if (number === undefined || !format || formatCategory(format) === 'date') return ' tabindex="-1"';
  const unit = formatCategory(format) === 'duration' ? ' seconds' : '';
  return ` tabindex="-1" data-value="${number === null ? 'System-missing' : number + unit}"`;
}

function neighbour(cell: HTMLTableCellElement, key: string): HTMLElement | undefined {
  const cellsOf = (row: Element | null): HTMLElement[] => [...(row?.querySelectorAll<HTMLElement>(DATA_CELL) ?? [])];
  const row = cell.parentElement!;
  const cells = cellsOf(row);
  const at = cells.indexOf(cell);
  return {
    ArrowLeft: cells[at - 1],
    ArrowRight: cells[at + 1],
    ArrowUp: cellsOf(row.previousElementSibling)[at],
    ArrowDown: cellsOf(row.nextElementSibling)[at],
    Home: cells[0],
    End: cells.at(-1),
  }[key];
}

function moveFocus(event: KeyboardEvent): void {
  const target = event.target as HTMLElement;
  const table = target.closest<HTMLElement>('.cells');
  if (!table || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
  let next: HTMLElement | null | undefined;
  if (target instanceof HTMLTableCellElement) next = event.key === 'Escape' ? table : neighbour(target, event.key);
  else if (event.key === 'Enter' || event.key === 'ArrowRight') next = table.querySelector<HTMLElement>(DATA_CELL);
  if (!next) return;
  event.preventDefault();
  next.focus({ preventScroll: next === table });
}

export function setUpCells(output: HTMLElement): void {
  const tip = byId('cell-value');
  let described: HTMLElement | null = null;

  function describe(target: EventTarget | null): void {
    described?.removeAttribute('aria-describedby');
    described = target instanceof Element ? target.closest<HTMLElement>('[data-value]') : null;
    tip.hidden = !described;
    if (!described) return;
    tip.textContent = described.dataset.value!;
    described.setAttribute('aria-describedby', tip.id);
    placeBy(tip, described);
  }

  output.addEventListener('mousemove', ({ target }) => target !== described && describe(target));
  output.addEventListener('mouseleave', () => describe(null));
  output.addEventListener('focusin', ({ target }) => describe(target));
  output.addEventListener('focusout', () => describe(null));
  // Moving the focus may scroll, and the value must stay with its cell.
  output.addEventListener('scroll', () => described && describe(document.activeElement), { capture: true });
  output.addEventListener('keydown', (event) => {
    if (event.key === 'Escape') describe(null);
    moveFocus(event);
  });
}
