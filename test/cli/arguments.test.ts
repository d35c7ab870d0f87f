import { expect } from 'chai';
import { parseArguments } from '../../cli/arguments.js';
import { selectionsOf } from '../../cli/selection.js';
import { command } from './harness.js';

describe('command line', () => {
  const parse = (line) => {
    const { options, operands } = parseArguments(line.split(' '));
    return [options.map(({ name, value }) => (value ? `${name}=${value}` : name)).join(' '), operands.join(' ')];
  };

  it('takes options anywhere, with values joined or apart', () => {
    expect(parse('-Oformat=csv convert -f a --select tables - -FO x=1 -p secret --labels=a=b')).to.deep.equal([
      'option=format=csv force select=tables force option=x=1 password=secret labels=a=b',
      'convert a -',
    ]);
  });

  it('takes a long option cut short, and prefers those that GNU has', () => {
    expect(parse('--command X --sel=logs --la Y --show --show-members')[0]).to.equal(
      'commands=X select=logs labels=Y show-hidden member-names',
    );
  });

  it('ends the options at --', () => {
    expect(parse('dir -- --json')).to.deep.equal(['', 'dir --json']);
  });

  it('makes a selection of each side of --or', () => {
    const line = '--labels=^a,b --labels=c --select=logs --select=tables,charts --or --show-hidden --instances=2,last';
    const [first, second] = selectionsOf(parseArguments(line.split(' ')));
    expect(first).to.deep.include({ classes: ['tables', 'charts'], showHidden: false, instances: [] });
    expect(first.labels.slice(0, 3)).to.deep.equal(['c', '^a', 'b']);
    expect(second).to.deep.include({ classes: [], showHidden: true, instances: [2, 'last'] });
  });

  const misuses = [
    ['', 'no command given'],
    ['covert a b', 'did you mean "convert"'],
    ['dir a --selct=tables', 'did you mean "--select"'],
    ['dir a -x', 'unknown option "-x"'],
    ['dir a --m', 'could be --members or --member-names'],
    ['dir a --select', 'needs a value'],
    ['dir a --json=yes', 'takes no value'],
    ['dir a --select=tabels', 'did you mean "tables"'],
    ['dir a --select=zzzzzz', '--select=help'],
    ['dir a --instances=0', 'or "last"'],
    ['dir a --nth-commands=last', 'whole number'],
    ['dir a --layers=all', 'dir has no option --layers'],
    ['dir', 'too few arguments'],
    ['convert a b c', 'too many arguments; use "convert SOURCE DESTINATION" or "convert --out-dir'],
    ['convert a b.csv -O quote', 'NAME=VALUE'],
    ['convert a b.csv --layers=some', 'current or all'],
    ['convert a b.csv --jobs=2', 'needs --out-dir'],
    ['convert --out-dir d -O format=csv a -j0', 'whole number'],
    ['convert a b.csv -p x --password-file=y', 'not both'],
    ['convert --out-dir d a', 'needs -O format'],
    ['convert --out-dir d -O format=csv -', 'standard input'],
    ['convert --out-dir d -O format=txt -O charts=c-#.png a', 'the same names'],
    ['help pdff', 'did you mean "pdf"'],
  ];
  for (const [line, message] of misuses) {
    it(`refuses "${line}" with status 2`, async () => {
      const { status, out, err } = await command(line.split(' ').filter(Boolean));
      expect(err).to.contain(message);
      expect([status, out]).to.deep.equal([2, '']);
    });
  }

  it('does not repeat the value of a mistyped option, which may be a password', async () => {
    expect((await command(['dir', 'a', '--pasword=secret'])).err)
      .to.contain('--password')
      .and.not.contain('secret');
  });
});
