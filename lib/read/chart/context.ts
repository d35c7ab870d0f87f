import type { ChartStyle, TextStyle } from '../../model/chart-style.js';
import type { Limits } from '../../model/limits.js';
import type { XmlElement } from '../xml.js';
import { readStyles } from './styles.js';
import type { Variables } from './variables.js';

/** What any part of a specification may refer to. */
export class Context {
  readonly #styles: ReadonlyMap<string, ChartStyle>;

  constructor(
    root: XmlElement,
    readonly variables: Variables,
    readonly limits: Limits,
  ) {
    this.#styles = readStyles(root);
  }

  style(element: XmlElement | undefined, attribute = 'style'): ChartStyle {
    const id = element?.attributes[attribute];
    return (id ? this.#styles.get(id) : undefined) ?? {};
  }

  textStyle(element: XmlElement, frameAttribute = 'textFrameStyle'): TextStyle {
    return { style: this.style(element), frameStyle: this.style(element, frameAttribute) };
  }
}
