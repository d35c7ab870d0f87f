// Whatever could change the meaning of a chart is either understood or refused.
import { SpvError } from '../../model/problem.js';
import type { XmlElement } from '../xml.js';

/** Refuses an element, or one of its attributes. */
export function refuse({ name, attributes }: XmlElement, attribute?: string): never {
  const value = attribute === undefined ? undefined : attributes[attribute];
  const detail = value === undefined ? ` without ${attribute}` : ` with ${attribute}="${value.slice(0, 80)}"`;
  throw new SpvError('unsupported', `the element "${name}"${attribute ? detail : ''} is not understood`);
}

/** Refuses any attribute or child but the given ones. */
export function allowOnly(element: XmlElement, attributes: readonly string[], children: readonly string[] = []): void {
  for (const name in element.attributes) if (name !== 'id' && !attributes.includes(name)) refuse(element, name);
  allowChildren(element, children);
}

export function allowChildren(element: XmlElement, names: readonly string[]): void {
  for (const one of element.children) if (one.name !== 'extension' && !names.includes(one.name)) refuse(one);
}

/** An attribute that must have one of the given values. It may be absent only if there is a `fallback`. */
export function choice<T extends string>(element: XmlElement, name: string, values: readonly T[], fallback?: T): T {
  const value = element.attributes[name] ?? fallback;
  return values.find((one) => one === value) ?? refuse(element, name);
}

/** An attribute that must be a number, if it is given, and satisfy `valid`. */
export function numeric(element: XmlElement, name: string, valid?: (value: number) => boolean): number | undefined {
  const text = element.attributes[name];
  if (!text) return undefined;
  const value = Number(text);
  return Number.isFinite(value) && (valid?.(value) ?? true) ? value : refuse(element, name);
}

export const isPositive = (value: number): boolean => value > 0;

export function flag(element: XmlElement | undefined, name: string, fallback = false): boolean {
  const text = element?.attributes[name];
  return text === undefined ? fallback : text === 'true';
}
