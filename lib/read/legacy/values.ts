// A datum and its format element as a value of the model.
import type { Datum } from '../../model/data-frame.js';
import { SpvError } from '../../model/problem.js';
import { DEFAULT_SETTINGS, type PrintFormat, type Value, type ValueSettings } from '../../model/value.js';
import { isMissing, parseDatum, type Attributes, type LegacyFormat } from './formats.js';
import { parseTime, timeFormat } from './times.js';

const WIDTH = 40;
const MOST_DECIMALS = 15;
const CURRENCY_TYPES = ['CCA', 'CCB', 'CCC', 'CCD', 'CCE'] as const;

function digits(text: string | undefined): number | undefined {
  const count = Number(text);
  return Number.isInteger(count) && count >= 0 && count <= MOST_DECIMALS ? count : undefined;
}

/** As few decimals from `least` to `most` as lose nothing that `most` would show. */
function fitDecimals(number: number | null, least: number, most: number): number {
  if (number === null) return least;
  let decimals = most;
  while (decimals > least && Number(number.toFixed(decimals - 1)) === Number(number.toFixed(most))) decimals--;
  return decimals;
}

/** Makes the values of one table, and gathers what their formats imply for its settings. */
export class ValueMaker {
  #small: number | undefined;
  #leadingZero = false;
  readonly #currencies: string[] = [];

  get settings(): ValueSettings {
    return {
      ...DEFAULT_SETTINGS,
      small: this.#small ?? DEFAULT_SETTINGS.small,
      leadingZero: this.#leadingZero,
      uniformLeadingZero: true,
      currencies: this.#currencies,
    };
  }

  make(datum: Datum, format: LegacyFormat): Value {
    const { footnotes, subscripts } = format;
    return { ...this.#content(datum, format), ...(footnotes && { footnotes }), ...(subscripts && { subscripts }) };
  }

  #content(datum: Datum, { numeric, parsesNumbers }: LegacyFormat): Value {
    if (typeof datum !== 'string') return this.#number(datum === null || isMissing(datum) ? null : datum, numeric);
    if (datum === DEFAULT_SETTINGS.missing) return this.#number(null, numeric);
    if (numeric?.baseFormat) {
      const seconds = parseTime(datum, timeFormat(numeric));
      if (seconds !== undefined) return this.#number(seconds, numeric);
    } else if (parsesNumbers) {
      const number = parseDatum(datum);
      if (typeof number === 'number') return this.#number(isMissing(number) ? null : number, numeric);
    }
    return { type: 'text', text: datum };
  }

  #number(number: number | null, attributes: Attributes | undefined): Value {
    let format: PrintFormat;
    if (!attributes) format = { type: 'F', width: WIDTH, decimals: fitDecimals(number, 0, 6) };
    else format = attributes.baseFormat ? timeFormat(attributes) : this.#numberFormat(number, attributes);
    return { type: 'number', number, format };
  }

  #numberFormat(number: number | null, attributes: Attributes): PrintFormat {
    const most = digits(attributes.maximumFractionDigits) ?? 2;
    const decimals = fitDecimals(number, Math.min(most, digits(attributes.minimumFractionDigits) ?? most), most);
    if (Number(attributes.minimumIntegerDigits) > 0) this.#leadingZero = true;
    const type = this.#numberType(attributes);
    const small = attributes.scientific === 'onlyForSmall' ? Number(attributes.small) : 0;
    if (type !== 'F' || !(small > 0)) return { type, width: WIDTH, decimals };
    this.#small ??= small;
    return { type, width: WIDTH, decimals, scientificIfSmall: true };
  }

  #numberType({ scientific, prefix = '', suffix = '', useGrouping }: Attributes): PrintFormat['type'] {
    if (scientific === 'true') return 'E';
    if (!prefix && !suffix) return useGrouping === 'true' ? 'COMMA' : 'F';
    if (prefix === '$' && !suffix) return 'DOLLAR';
    if (suffix === '%' && !prefix) return 'PCT';
    // Any other pair came from one of SPSS's five custom currencies.
    const pattern = ['-', prefix, suffix, ''].map((part) => part.replace(/[',]/g, "'$&")).join(',');
    if (!this.#currencies.includes(pattern)) this.#currencies.push(pattern);
    const type = CURRENCY_TYPES[this.#currencies.indexOf(pattern)];
    if (!type) throw new SpvError('unsupported', 'the numbers have more than five kinds of prefix and suffix');
    return type;
  }
}
