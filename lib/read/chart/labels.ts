import { DESCRIPTIONS, type DescriptionGroup, type Label } from '../../model/chart-design.js';
import { child, type XmlElement } from '../xml.js';
import type { Context } from './context.js';
import { readFormat } from './formats.js';
import { choice, refuse } from './strict.js';

const RAISED_DIGITS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

function readText({ text, attributes }: XmlElement): string {
  return attributes.position === 'superscript' ? text.replace(/\d/g, (digit) => RAISED_DIGITS[Number(digit)]!) : text;
}

function readGroup(group: XmlElement, { variables }: Context): string | DescriptionGroup {
  const { target = '', separator = '\n' } = group.attributes;
  if (variables.isVariable(target)) {
    const { label } = variables.field(group, 'target')[0]!.variable;
    const describe = (part: XmlElement): string => (part.attributes.name === 'label' ? label : refuse(part, 'name'));
    return group.children.map((part) => (part.name === 'text' ? readText(part) : describe(part))).join('');
  }
  const parts = group.children.map((part) =>
    part.name === 'text' ? readText(part) : { name: choice(part, 'name', DESCRIPTIONS), format: readFormat(part) },
  );
  return { target, separator, parts };
}

/** Reads the label under `parent`, if it has one that is visible. */
export function readLabel(parent: XmlElement | undefined, context: Context): Label | undefined {
  const label = child(parent, 'label');
  if (!label || context.style(label).visible === false) return undefined;
  const parts = label.children.flatMap((part) => {
    if (part.name === 'text') return readText(part);
    return part.name === 'descriptionGroup' ? readGroup(part, context) : [];
  });
  return { parts, ...context.textStyle(label) };
}
