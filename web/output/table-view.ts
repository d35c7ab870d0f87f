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
import { element } from '../ui/dom.js';
import { cellAttributes } from './cells.js';
import type { ViewContext } from './context.js';
import { dimensionName, layerChoices } from './dimensions.js';
import { PivotTray } from './pivot-tray.js';
import { tool } from './tool.js';

export function tableView(stored: PivotTable, item: Item, context: ViewContext): HTMLElement {
  const { session } = context;
  const { limits } = session.document;
  const label = labelOf(item);
  const arranged = (): PivotTable => session.arranged(stored, item);
  const grid = (): Grid => buildGrids(session.present(stored, item), { layers: 'current', limits })[0]!;
  const content = element('div', { class: 'content cells', role: 'group', 'aria-label': label, tabindex: 0 });
  const layers = element('div', { class: 'layers' });

  function drawTable(): void {
    content.innerHTML = tableHtml(grid(), { ...context.html, cellAttributes });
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
  return element('div', { class: 'block' }, element('div', { class: 'tools' }, layers, actions), tray.element, content);
}
