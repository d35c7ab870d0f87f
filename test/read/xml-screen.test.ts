import { expect } from 'chai';
import fc from 'fast-check';
import { DEFAULT_LIMITS } from '../../lib/model/limits.js';
import { parseXml } from '../../lib/read/xml.js';

const parse = (source, limits) => parseXml(Buffer.from(source), { ...DEFAULT_LIMITS, ...limits });

describe('screening XML', () => {
  it('refuses a document that is cut at any place', () => {
    const source = `<?xml version="1.0"?><h a='>'><h><l>x</l></h><!-- </h> --><t><![CDATA[</h>]]></t><e/></h>`;
    expect(parse(source).children.map(({ name, text }) => name + text)).to.deep.equal(['h', 't</h>', 'e']);
    for (let size = 0; size < source.length; size++) {
      expect(() => parse(source.slice(0, size)), `${size}`)
        .to.throw()
        .with.property('code', 'damaged');
    }
  });

  it('says where a document is malformed', () => {
    expect(() => parse('<x:a><b></c></x:a>')).to.throw('a/b: not well-formed XML at character 8');
    expect(() => parse('<a b c/>')).to.throw('not well-formed XML at character 2');
  });

  it('keeps the attributes between namespace declarations', () => {
    const root = parse('<a xmlns="n" b="1" xmlns:c="n"\n d="2" xsi:schemaLocation="n"><e xmlns="n" f="3"/></a>');
    expect([root.attributes, root.children[0].attributes]).to.eql([{ b: '1', d: '2' }, { f: '3' }]);
  });

  it('ignores what follows the root', () => {
    expect(parse('<a>x</a>\0\0\0<').text).to.equal('x');
  });

  it('expands no entity that the document declares', () => {
    const doctype = '<!DOCTYPE a [<!ENTITY x "lol"><!ENTITY y "&x;&x;"><!ENTITY z SYSTEM "other.txt">]>';
    const { text, attributes } = parse(`${doctype}<a b="&y;">&y;&z;&amp;&#x41;</a>`);
    expect([text, attributes.b]).to.deep.equal(['&y;&z;&A', '&y;']);
  });

  it('gives long text as it gives short text', () => {
    const pieces = {
      '&lt;': '<',
      '&#x1F600;': '😀',
      '&#0000013;': '\r',
      '&amp;lt;': '&lt;',
      ']]>': ']]>',
      '\r\n': '\n',
      x: 'x',
    };
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...Object.keys(pieces))), fc.constantFrom(1, 5, 9000), (parts, times) => {
        const wanted = parts.map((part) => pieces[part]).join('');
        return parse(`<a>${parts.join('').repeat(times)}</a>`).text === wanted.repeat(times);
      }),
      { seed: 1, numRuns: 60 },
    );
  });

  it('limits the depth, and the number of elements and attributes', () => {
    const source = '<a><b c="" d=""><e/></b></a>';
    expect(parse(source, { nesting: 3, xmlNodes: 5 }).name).to.equal('a');
    expect(() => parse(source, { nesting: 2 })).to.throw('the nesting limit');
    expect(() => parse(source, { xmlNodes: 4 })).to.throw('the xmlNodes limit');
  });
});
