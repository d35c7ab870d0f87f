// The characters that draw a table's rules.
import type { Border } from '../../model/style.js';

export type BoxStyle = 'unicode' | 'ascii';

/** No rule, a single one or a double one. */
export type Weight = 0 | 1 | 2;

export function weightOf({ kind }: Border): Weight {
  return kind === 'none' ? 0 : kind === 'double' ? 2 : 1;
}

/**
 * Indexed by the arms present: 1 right, 2 left, 4 down, 8 up. Unicode has no junction that is single on one side and
 * double on the opposite one, so each direction takes its heavier arm.
 */
const JUNCTIONS = {
  single: ' ───│┌┐┬│└┘┴│├┤┼',
  doubleAcross: ' ═══│╒╕╤│╘╛╧│╞╡╪',
  doubleDown: ' ───║╓╖╥║╙╜╨║╟╢╫',
  double: ' ═══║╔╗╦║╚╝╩║╠╣╬',
};

export function junction(style: BoxStyle, up: number, right: number, down: number, left: number): string {
  const [across, upright] = [Math.max(left, right), Math.max(up, down)];
  if (style === 'ascii') {
    if (upright === 0) return ' -='[across]!;
    return upright === 2 || across === 2 ? '#' : across === 0 ? '|' : '+';
  }
  const set = across === 2 ? (upright === 2 ? 'double' : 'doubleAcross') : upright === 2 ? 'doubleDown' : 'single';
  return JUNCTIONS[set][(right && 1) | (left && 2) | (down && 4) | (up && 8)]!;
}
