import type { ChartStyle, TextStyle } from '../../model/chart-style.js';
import type { Limits } from '../../model/limits.js';
import type { XmlElement } from '../xml.js';
import type { StyleSheet } from './specification.js';
import type { Variables } from './variables.js';

/** What any part of a specification may refer to. */
export class Context {
  constructor(
    private readonly styles: StyleSheet,
    readonly variables: Variables,
    readonly limits: Limits,
  ) {}

  style(element: XmlElement | undefined, attribute = 'style'): ChartStyle {
    const id = element?.attributes[attribute];
    return (id ? this.styles.get(id) : undefined) ?? {};
  }

  textStyle(element: XmlElement): TextStyle {
    return { style: this.style(element), frameStyle: this.style(element, 'textFrameStyle') };
  }
}
