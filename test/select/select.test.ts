import { expect } from 'chai';
import { SpvError } from '../../lib/model/problem.js';
import { CLASSES, classOf, selectItems, selectMatches } from '../../lib/select/index.js';

const item = (type, label, more = {}) => ({ type, label, hidden: false, members: [], load: () => ({}), ...more });
const table = (label, more = {}) => item('table', label, { role: 'table', subtype: label, ...more });
const text = (label, role, more = {}) => item('text', label, { role, ...more });
const withCommand = (command, one) => ({
  ...one,
  command,
  children: one.children?.map((c) => withCommand(command, c)),
});
const heading = (label, children, more = {}) => ({
  type: 'heading',
  label,
  hidden: false,
  members: [],
  children,
  ...more,
});
const command = (name, label, children) => withCommand(name, heading(label, children));

const unreadable = () => {
  throw new SpvError('damaged', 'cut short');
};
const outline = [
  text('Log', 'log', { command: 'log' }),
  command('Frequencies', 'F1', [
    text('Title', 'title'),
    table('Notes', { role: 'note', hidden: true }),
    table('Statistics', { members: ['1_heading.xml', '13_light.bin'] }),
    heading('Frequency Table', [table('Age', { subtype: 'Frequencies' }), table('Sex', { subtype: 'Frequencies' })]),
  ]),
  command('T-Test', 'T', [table('Warnings', { role: 'warning' }), item('chart', 'Plot', { load: unreadable })]),
  command('Frequencies', 'F2', [table('Height', { subtype: 'Frequencies' })]),
];

const shape = (items) =>
  items.map((one) => (one.children ? `${one.label}(${shape(one.children)})` : one.label)).join(' ');
const matches = (selection, items = outline) => shape(selectMatches(items, selection));

describe('selection', () => {
  it('takes all but hidden items by default', () => {
    const all = 'Log F1(Title Statistics Frequency Table(Age Sex)) T(Warnings Plot) F2(Height)';
    for (const selection of [undefined, {}, [], { classes: ['all'] }]) expect(matches(selection)).to.equal(all);
    expect(matches({ showHidden: true })).to.equal(all.replace('Title', 'Title Notes'));
  });

  it('hides the items of a hidden heading', () => {
    const items = [heading('H', [table('A')], { hidden: true })];
    expect(matches({ classes: ['tables'] }, items)).to.equal('');
    expect(matches({ classes: ['tables'], showHidden: true }, items)).to.equal('A');
  });

  it('has an item for every class', () => {
    const items = [
      item('chart', ''),
      text('', 'title'),
      text('', 'log'),
      item('model', ''),
      table(''),
      text('', 'text'),
      item('tree', ''),
      table('', { role: 'warning' }),
      heading('', []),
      text('', 'page-title'),
      table('', { role: 'note' }),
      item('unknown', ''),
      item('image', ''),
    ];
    expect(items.map(classOf)).to.deep.equal(CLASSES);
  });

  const cases = [
    [{ classes: ['tables'] }, 'Statistics Age Sex Height'],
    [{ classes: ['notes'] }, ''],
    [{ classes: ['outlineheaders', 'Charts'] }, 'F1(Frequency Table()) T(Plot) F2()'],
    [{ classes: ['^tables', 'outlineheaders', 'logs'] }, 'Title Warnings Plot'],
    [{ commands: ['t-*'] }, 'T(Warnings Plot)'],
    [{ commands: ['^frequencies'] }, 'Log T(Warnings Plot)'],
    [{ subtypes: ['FREQUENCIES'] }, 'Age Sex Height'],
    [{ subtypes: ['*'] }, 'Statistics Age Sex Warnings Height'],
    [{ subtypes: ['^Frequencies', 'Stat*'], nthCommands: [2] }, 'F1(Title Frequency Table())'],
    [{ labels: ['S*', '^sex'] }, 'Statistics'],
    [{ nthCommands: [1, 3] }, 'Log T(Warnings Plot)'],
    [{ commands: ['Frequencies'], nthCommands: [2] }, 'F2(Height)'],
    [{ classes: ['tables'], nthCommands: [4] }, 'Height'],
    [{ classes: ['tables'], instances: [2] }, 'Age'],
    [{ classes: ['tables'], instances: [1, 'last'] }, 'Statistics Sex Height'],
    [{ instances: [1] }, 'Title Warnings Height'],
    [{ members: ['13_light.bin'] }, 'Statistics'],
    [{ errors: true }, 'Plot'],
    [[{ classes: ['charts'] }, { classes: ['notes'], showHidden: true }, { labels: ['Plot'] }], 'Notes Plot'],
  ];
  for (const [selection, expected] of cases) {
    it(`takes ${JSON.stringify(selection)}`, () => expect(matches(selection)).to.equal(expected));
  }

  it('counts a table outside any heading as the first of its command', () => {
    expect(matches({ instances: [1] }, [table('A'), table('B')])).to.equal('A B');
  });

  it('keeps the headings above selected items, unless they are left out by name', () => {
    expect(shape(selectItems(outline, { labels: ['Sex', 'Plot'] }))).to.equal('F1(Frequency Table(Sex)) T(Plot)');
    expect(shape(selectItems(outline, { labels: ['Sex'], classes: ['^outlineheaders'] }))).to.equal('Sex');
  });

  it('refuses an unknown class and a count from 0', () => {
    expect(() => selectItems([], { classes: ['^tabels'] })).to.throw(SpvError, 'did you mean "tables"');
    expect(() => selectItems([], { instances: [0] })).to.throw(SpvError, 'counted from 1');
  });
});
