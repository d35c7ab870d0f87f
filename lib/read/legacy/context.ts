import type { TableLook } from '../../model/look.js';
import type { CellStyle } from '../../model/style.js';
import type { Datum } from '../../model/data-frame.js';
import type { Value } from '../../model/value.js';
import type { Facet } from './facets.js';
import type { Appearance, Rules } from './rules.js';
import type { Selector } from './selection.js';
import { departures, isHidden, type Styles } from './styles.js';
import type { ValueMaker } from './values.js';

/** What the labels and the cells of one table are both built from. */
export interface Context {
  readonly facets: readonly Facet[];
  readonly styles: Styles;
  readonly rules: Rules;
  readonly selector: Selector;
  readonly look: TableLook;
  readonly values: ValueMaker;
}

export function styledValue(datum: Datum, appearance: Appearance, area: CellStyle, { values }: Context): Value {
  const value = values.make(datum, appearance.format);
  const style = departures(area, appearance.styling);
  if (style) value.style = style;
  if (isHidden(appearance.styling)) value.hidden = true;
  return value;
}
