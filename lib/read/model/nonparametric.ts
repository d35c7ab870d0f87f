// The `NPAROutput` of NPTESTS: a summary of its hypotheses, then each test's statistics and each field's.
import { formatValue } from '../../format/value.js';
import type { PivotTable } from '../../model/table.js';
import { DEFAULT_SETTINGS, type Value } from '../../model/value.js';
import { parseNumber, readField } from '../pmml.js';
import { child, children, descendants, type XmlElement } from '../xml.js';
import { isSignificance, labelFor } from './names.js';
import { attributeRows, findGeneralTables, generalTables } from './structured.js';
import { buildTable, fixed, general, text } from './table-builder.js';

/** The labels of the fields, by their index. */
type FieldLabels = ReadonlyMap<string | undefined, string>;

interface Test {
  readonly element: XmlElement;
  readonly name: string;
  /** The labels of the fields that it is about. */
  readonly fields: string;
  readonly hypothesis: string;
  readonly results: readonly XmlElement[];
}

const DECISIONS = new Map([
  ['retain', 'Retain the null hypothesis.'],
  ['reject', 'Reject the null hypothesis.'],
]);

function shown(value: Value | undefined): string {
  return value ? formatValue(value, { ...DEFAULT_SETTINGS, leadingZero: true }) : '';
}

/** `OKolmogorovSmirnov` begins with the initial of its classification, `One_Sample`. */
function nameTest({ attributes: { name = '', classification = '', type } }: XmlElement): string {
  const method = labelFor(name[0] === classification[0] ? name.replace(/^[A-Z](?=[A-Z][a-z])/, '') : name);
  const suffix = type === 'hypothesis_test' && !method.endsWith('Test') ? ' Test' : '';
  return `${labelFor(classification).replaceAll(' ', '-')} ${method}${suffix}`.trim();
}

/**
 * The `Condition` holds the key of a sentence in SPSS's own resources, and the arguments `%0`, `%1` and so on.
 * A test of one sample has one field and then parameters. The others have only fields.
 */
function readTest(element: XmlElement, labels: FieldLabels): Test {
  const tables = findGeneralTables(element);
  const condition = tables.find(({ attributes }) => attributes.name === 'Condition');
  const entries = children(condition, 'Attribute').map(({ attributes }) => attributes);
  const [key = ''] = entries.find(({ name }) => name === 'ConditionKey')?.value?.split('_') ?? [];
  const given = entries.filter(({ name }) => name?.startsWith('%')).map(({ value = '' }) => value);
  const fieldCount = /^one/i.test(element.attributes.classification ?? '') ? 1 : given.length;
  const fields = given
    .slice(0, fieldCount)
    .flatMap((indexes) => indexes.split(/[;,]/).map((index) => labels.get(index.trim()) ?? index))
    .join(', ');
  const parameters = given.slice(fieldCount).map((parameter) => shown(general(parameter)));
  const hypothesis =
    key === 'NormalDistribution' && parameters.length === 2
      ? `The distribution of ${fields} is normal with mean ${parameters[0]} and standard deviation ${parameters[1]}.`
      : [labelFor(key), fields].filter(Boolean).join(': ') +
        (parameters.length > 0 ? ` (${parameters.join(', ')})` : '');
  return { element, name: nameTest(element), fields, hypothesis, results: tables.filter((one) => one !== condition) };
}

/** SPSS decides by the exact significance where there is one. */
function findSignificance({ results }: Test): XmlElement['attributes'] | undefined {
  const candidates = results
    .filter(({ attributes }) => attributes.name === 'StatisticsResult')
    .flatMap((table) => children(table, 'Attribute').map(({ attributes }) => attributes))
    .filter(({ name = '', value }) => isSignificance(name) && parseNumber(value) !== undefined);
  return candidates.find(({ name }) => name?.startsWith('Exact')) ?? candidates[0];
}

function summarize(tests: readonly Test[], level: string | undefined): PivotTable[] {
  const footnotes = new Map<string, number>();
  const rows = tests.map((test, i) => {
    const { name, value } = findSignificance(test) ?? {};
    const significance = fixed(value, 3);
    if (name && significance) {
      const note = `${labelFor(name)} is displayed.`;
      if (!footnotes.has(note)) footnotes.set(note, footnotes.size);
      significance.footnotes = [footnotes.get(note)!];
    }
    const { decision = '' } = test.element.attributes;
    const cells = [
      text(test.hypothesis),
      text(test.name),
      significance,
      text(DECISIONS.get(decision) ?? labelFor(decision)),
    ];
    return { path: [`${i + 1}`], cells };
  });
  return buildTable({
    title: 'Hypothesis Test Summary',
    columns: ['Null Hypothesis', 'Test', 'Sig.', 'Decision'],
    rows,
    caption: level && `The significance level is ${level}.`,
    footnotes: [...footnotes.keys()],
  });
}

function testTables({ name, fields, results }: Test): PivotTable[] {
  return results.flatMap((table) => {
    const part = table.attributes.name === 'StatisticsResult' ? 'Summary' : labelFor(table.attributes.name ?? '');
    return generalTables(table, `${name} ${part}${fields && ` (${fields})`}`);
  });
}

function fieldTables(info: XmlElement, labels: FieldLabels): PivotTable[] {
  const label = labels.get(info.attributes.varIndex) ?? '';
  return findGeneralTables(info).flatMap((table) =>
    // The matrix of a continuous field is only the bars of its histogram.
    table.attributes.name === 'ContinuousDistribution'
      ? buildTable({ title: `Continuous Field Information (${label})`, rows: attributeRows(table) })
      : generalTables(table, `${labelFor(table.attributes.name ?? '')} (${label})`),
  );
}

export function nonparametricTables(output: XmlElement): PivotTable[] {
  const labels: FieldLabels = new Map(
    children(child(output, 'DataDictionary'), 'DataField').map((field, i) => [
      field.attributes.index ?? `${i}`,
      readField(field).label,
    ]),
  );
  const everything = descendants(output);
  const tests = everything.filter(({ name }) => name === 'Algorithm').map((element) => readTest(element, labels));
  const hypotheses = tests.filter(({ element }) => element.attributes.type === 'hypothesis_test');
  return [
    ...summarize(hypotheses, child(output, 'NonParametricTests')?.attributes.sigLevel),
    ...tests.flatMap(testTables),
    ...everything.filter(({ name }) => name === 'FieldInfo').flatMap((info) => fieldTables(info, labels)),
  ];
}
