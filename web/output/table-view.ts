// One table with its layer choosers, its tools and its pivot tray.
import { tableHtml } from '../../lib/drivers/html/table.js';
import { buildGrids } from '../../lib/layout/build-grid.js';
import type { Grid } from '../../lib/layout/grid.js';
import type { Item } from '../../lib/model/item.js';
import { showLayer } from '../../lib/model/pivot.js';
import type { PivotTable } from '../../lib/model/table.js';
import { labelOf } from '../items.js';
import { copyTable } from '../save/clipboard.js';
import { attempt } from '../ui/dialogs.js';
import { button, element } from '../ui/dom.js';
import { count } from '../ui/wording.js';
import { cellAttributes } from './cells.js';
import type { ViewContext } from './context.js';
import { dimensionName, layerChoices } from './dimensions.js';
import { PivotTray } from './pivot-tray.js';
import { tool } from './tool.js';

/** Laying out more at once would hold the page up for seconds. */
const CELLS_AT_FIRST = 10_000;

/** Draws the rest of each table in `view` that shows only its first rows. */
export function drawWhole(view: Element): void {
  for (const more of view.querySelectorAll<HTMLElement>('.more-rows:not([hidden])')) more.click();
}

export function tableView(stored: PivotTable, item: Item, context: ViewContext): HTMLElement {
  const { session } = context;
  const { limits } = session.document;
  const label = labelOf(item);
  const arranged = (): PivotTable => session.arranged(stored, item);
  const grid = (): Grid => buildGrids(session.present(stored, item), { layers: 'current', limits })[0]!;
  const content = element('div', { class: 'content cells', role: 'group', 'aria-label': label, tabindex: 0 });
  const layers = element('div', { class: 'layers' });

  const more = button({ class: 'more-rows bordered' }, () => {
    const hadFocus = more.matches(':focus');
    drawTable(Infinity);
    context.drawn(content);
    if (hadFocus) content.focus({ preventScroll: true });
  });

  function drawTable(mostCells = CELLS_AT_FIRST): void {
    const whole = grid();
    const { headingRows, columnCount } = whole;
    const rows = whole.rows.slice(0, headingRows + Math.ceil(mostCells / columnCount));
    content.innerHTML = tableHtml({ ...whole, rows }, { ...context.html, cellAttributes });
    more.hidden = rows.length === whole.rows.length;
    more.textContent = more.hidden ? '' : `Show ${count(whole.rows.length - rows.length, 'more row')}`;
  }

  function arrange(table: PivotTable): void {
    void attempt('The table cannot be shown that way', () => session.arrange(stored, item, table));
    drawTable();
    context.drawn(content);
  }

  function chooser(dimension: number, layer: number): HTMLElement[] {
    const choices = layerChoices(stored, dimension, limits);
    if (choices.length < 2) return [];
    const select = element('select');
    for (const { index, name } of choices) {
      select.add(new Option(name, String(index), false, index === arranged().currentLayer[layer]));
    }
    select.addEventListener('change', () => arrange(showLayer(arranged(), dimension, Number(select.value))));
    return [element('label', {}, element('span', {}, dimensionName(stored, dimension, limits)), select)];
  }

  function drawChoosers(): void {
    layers.replaceChildren(...arranged().axes.layers.flatMap(chooser));
  }

  const tray = new PivotTray({
    stored,
    limits,
    arranged,
    arrange(table) {
      arrange(table);
      drawChoosers();
    },
  });
  const pivot = tool('pivot', 'Pivot', `Pivot ${label}`, () => (pivot.ariaExpanded = String(tray.toggle())));
  pivot.ariaExpanded = 'false';
  const copy = tool('copy', 'Copy', `Copy ${label}`, () => copyTable(grid(), context.html.measurer));
  const actions = element('div', { class: 'actions' }, copy, stored.cells.size > 1 && pivot);

  drawChoosers();
  drawTable();
  const tools = element('div', { class: 'tools' }, layers, actions);
  return element('div', { class: 'block' }, tools, tray.element, content, more);
}
