import { escapeXml } from '../../scene/markup.js';

export type XmlAttributes = Readonly<Record<string, string | number | boolean | undefined>>;

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';

/** An element around `content`, which is markup already. An attribute that is `undefined` is left out. */
export function element(name: string, attributes: XmlAttributes = {}, content = ''): string {
  const given = Object.entries(attributes).filter(([, value]) => value !== undefined);
  const start = name + given.map(([key, value]) => ` ${key}="${escapeAttribute(String(value))}"`).join('');
  return content === '' ? `<${start}/>` : `<${start}>${content}</${name}>`;
}

/** A parser turns bare line breaks and tabs in an attribute into spaces. */
function escapeAttribute(text: string): string {
  return escapeXml(text).replace(/[\t\n\r]/g, (space) => `&#${space.charCodeAt(0)};`);
}
