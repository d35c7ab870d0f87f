// Puts the parts of the screen together for one file.
import { loadMeasurer } from '../lib/fonts/index.js';
import { DamageBanner } from './damage-banner.js';
import { setUpFilter } from './outline/filter.js';
import { Sidebar } from './outline/sidebar.js';
import { OutlineTree } from './outline/tree.js';
import { setUpCells } from './output/cells.js';
import { LiveStyles } from './output/live-styles.js';
import { OutputPane } from './output/pane.js';
import { setUpExport } from './save/export.js';
import { setUpPrinting } from './save/print.js';
import { Search } from './search/search.js';
import type { Look, Session } from './session.js';
import { byId } from './ui/dom.js';

/** Ends what the last file left outside its own elements. */
let lifetime = new AbortController();

export async function showWorkspace(session: Session, chooseFile: () => void): Promise<void> {
  const measurer = await loadMeasurer();
  lifetime.abort();
  lifetime = new AbortController();
  const { signal } = lifetime;
  const { name, problems } = session.document;
  const app = byId('app');
  app.className = 'workspace';
  app.replaceChildren(byId<HTMLTemplateElement>('workspace').content.cloneNode(true));
  document.title = `${name} – spvkit`;
  byId('file-name').textContent = name;

  const banner = new DamageBanner(problems);
  const sidebar = new Sidebar(signal);
  const pane: OutputPane = new OutputPane({
    session,
    html: { styler: new LiveStyles(app), measurer, borders: true },
    damaged: (problem) => banner.add(problem),
    drawn: (view) => search.highlight(view),
    scrolledTo: (item) => tree.follow(item),
    signal,
  });
  const tree: OutlineTree = new OutlineTree(session, (item, enter) => {
    if (enter) sidebar.makeWay();
    void search.goTo(item, enter);
  });
  const search: Search = new Search({ session, pane, tree, signal });

  setUpFilter(session, () => {
    pane.update();
    search.update();
  });
  setUpCells(byId('output'));
  setUpExport(session, setUpPrinting(session, pane, signal));
  byId('open').addEventListener('click', chooseFile);
  byId('look').addEventListener('change', ({ target }) => {
    session.look = (target as HTMLInputElement).value as Look;
    pane.update();
  });

  search.update();
  pane.update();
  byId('output').focus();
}
