import { button, element, placeBy } from './dom.js';

export interface MenuEntry {
  readonly label: string;
  choose(): void;
}

export function openMenu(anchor: HTMLElement, label: string, entries: readonly MenuEntry[]): void {
  const menu = element('div', { class: 'menu', role: 'menu', 'aria-label': label, popover: 'auto' });
  const close = (): void => {
    menu.hidePopover();
    anchor.focus();
  };
  const items = entries.map((entry) => {
    const press = (): void => {
      close();
      entry.choose();
    };
    return button({ role: 'menuitem', tabindex: -1 }, press, entry.label);
  });
  menu.append(...items);
  menu.addEventListener('keydown', (event) => {
    if (event.key === 'Tab' || event.key === 'Escape') return close();
    const at = items.findIndex((item) => item === document.activeElement);
    const next = { ArrowDown: (at + 1) % items.length, ArrowUp: at - 1, Home: 0, End: -1 }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    items.at(next)!.focus();
  });
  menu.addEventListener('toggle', () => {
    const open = menu.matches(':popover-open');
    anchor.ariaExpanded = String(open);
    if (!open) menu.remove();
  });
  anchor.after(menu);
  menu.showPopover();
  placeBy(menu, anchor);
  items[0]?.focus();
}
