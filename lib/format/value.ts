import { DEFAULT_LIMITS, type Limits } from '../model/limits.js';
import type { Labelled, NumberValue, Show, Value, ValueSettings } from '../model/value.js';
import { formatNumber, hexDigits } from './number.js';
import { expandTemplate } from './template.js';

/** The text of a value, without its footnote markers and subscripts. */
export function formatValue(
  value: Value,
  settings: ValueSettings,
  limits: Limits = DEFAULT_LIMITS,
  onTemplateRead?: (characters: number) => void,
): string {
  switch (value.type) {
    case 'text':
      return value.text;
    case 'number':
      return withLabel(formatNumber(value.number, value.format, settings), value, settings.showValues);
    case 'string': {
      const text = value.hex ? hexDigits(new TextEncoder().encode(value.string)) : value.string;
      return withLabel(text, value, settings.showValues);
    }
    case 'variable':
      return withLabel(value.variable, value, settings.showVariables);
    case 'template':
      return expandTemplate(value, (argument) => formatValue(argument, settings), limits, onTemplateRead);
  }
}

/** Whether the value's text is its number alone, with no label. */
export function showsNumber(value: Value, settings: ValueSettings): value is NumberValue {
  return value.type === 'number' && (!value.label || (value.show ?? settings.showValues) === 'value');
}

function withLabel(text: string, { label, show }: Labelled, tableDefault: Show): string {
  if (!label) return text;
  const shown = show ?? tableDefault;
  return shown === 'value' ? text : shown === 'label' ? label : `${text} ${label}`;
}
