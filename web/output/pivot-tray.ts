// The dimensions of a table as chips on three shelves. A chip moves by dragging or through its menu.
import type { Limits } from '../../lib/model/limits.js';
import { moveDimension } from '../../lib/model/pivot.js';
import { AXES, type Axis, type PivotTable } from '../../lib/model/table.js';
import { button, element, icon } from '../ui/dom.js';
import { openMenu, type MenuEntry } from '../ui/menu.js';
import { toast } from '../ui/toast.js';
import { dimensionName } from './dimensions.js';

interface Pivoting {
  readonly stored: PivotTable;
  readonly limits: Limits;
  arranged(): PivotTable;
  arrange(table: PivotTable): void;
}

const AXIS_NAMES: Readonly<Record<Axis, string>> = { layers: 'Layers', rows: 'Rows', columns: 'Columns' };

function transpose(table: PivotTable): PivotTable {
  const { rows, columns } = table.axes;
  const moved = rows.reduce((result, dimension) => moveDimension(result, dimension, 'columns'), table);
  return columns.reduce((result, dimension) => moveDimension(result, dimension, 'rows'), moved);
}

export class PivotTray {
  readonly element = element('div', { class: 'tray', role: 'group', 'aria-label': 'Pivot', hidden: '' });
  readonly #shelves = element('div', { class: 'shelves' });
  #dragged?: number;

  constructor(private readonly table: Pivoting) {}

  /** Returns whether the tray is now open. */
  toggle(): boolean {
    this.element.hidden = !this.element.hidden;
    if (this.element.childElementCount === 0) {
      const swap = (): void => this.#arrange(transpose(this.table.arranged()));
      const commands = element(
        'div',
        { class: 'commands' },
        button({ class: 'link' }, swap, 'Swap rows and columns'),
        button({ class: 'link' }, () => this.#arrange(this.table.stored), 'Reset'),
      );
      this.element.append(this.#shelves, commands);
      this.#draw();
    }
    return !this.element.hidden;
  }

  #arrange(table: PivotTable): void {
    this.table.arrange(table);
    this.#draw();
  }

  #move(dimension: number, axis: Axis, position?: number): void {
    this.#arrange(moveDimension(this.table.arranged(), dimension, axis, position));
    this.#shelves.querySelector<HTMLElement>(`[data-dimension="${dimension}"]`)?.focus();
    if (this.table.arranged().axes[axis].includes(dimension)) toast(`${this.#name(dimension)} is in the ${axis}.`);
  }

  #name(dimension: number): string {
    return dimensionName(this.table.stored, dimension, this.table.limits);
  }

  #draw(): void {
    this.#shelves.replaceChildren(...AXES.map((axis) => this.#shelf(axis)));
  }

  #shelf(axis: Axis): HTMLElement {
    const dimensions = this.table.arranged().axes[axis];
    const chips = dimensions.map((dimension) => this.#chip(dimension, axis, dimensions));
    const title = element('span', { 'aria-hidden': true }, AXIS_NAMES[axis]);
    const shelf = element('div', { class: 'shelf', role: 'group', 'aria-label': AXIS_NAMES[axis] }, title, ...chips);
    shelf.addEventListener('dragover', (event) => {
      if (this.#dragged === undefined) return;
      event.preventDefault();
      shelf.classList.add('target');
    });
    shelf.addEventListener('dragleave', () => shelf.classList.remove('target'));
    shelf.addEventListener('drop', (event) => {
      const dragged = this.#dragged;
      if (dragged === undefined) return;
      event.preventDefault();
      this.#dragged = undefined;
      const above = chips.filter((chip, i) => {
        const { top, height } = chip.getBoundingClientRect();
        return dimensions[i] !== dragged && top + height / 2 < event.clientY;
      });
      this.#move(dragged, axis, above.length);
    });
    return shelf;
  }

  #chip(dimension: number, axis: Axis, neighbours: readonly number[]): HTMLElement {
    const name = this.#name(dimension);
    const at = neighbours.indexOf(dimension);
    const entry = (label: string, to: Axis, position?: number): MenuEntry => ({
      label,
      choose: () => this.#move(dimension, to, position),
    });
    const entries = [
      ...AXES.filter((other) => other !== axis).map((other) => entry(`Move to ${other}`, other)),
      ...(at > 0 ? [entry('Move outward', axis, at - 1)] : []),
      ...(at < neighbours.length - 1 ? [entry('Move inward', axis, at + 1)] : []),
    ];
    const chip = button(
      { class: 'chip', draggable: true, title: name, 'aria-haspopup': 'menu', 'data-dimension': dimension },
      () => openMenu(chip, name, entries),
      element('span', {}, name),
      icon('down'),
    );
    chip.addEventListener('dragstart', ({ dataTransfer }) => {
      this.#dragged = dimension;
      // Firefox drags only what has data. As plain text, a stray drop could send the name to a search engine.
      dataTransfer?.setData('application/x-dimension', String(dimension));
    });
    chip.addEventListener('dragend', () => (this.#dragged = undefined));
    return chip;
  }
}
