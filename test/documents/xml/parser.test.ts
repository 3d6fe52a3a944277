import { expect, test } from 'vitest';
import { XmlEditor } from '../../../src/documents/xml/editor.ts';
import { parseXml } from '../../../src/documents/xml/parser.ts';

const parse = (text, encoding = 'utf8') => parseXml(Buffer.from(text, encoding));
const names = ({ root }) => root.subtree().map(({ name }) => name);

test('comments, sections and quoted brackets hide no element and make none', () => {
  const part = parse(`<?x <no/> ?><a b=">"><!-- > <no/> --><![CDATA[><no/>]]><x:d e='"&lt;&#x41;&#66;'/></a>`);
  expect([names(part), part.isWhole, part.root.child('d').get('e')]).toEqual([['a', 'd'], true, '"<AB']);
});

test('declared entities are not expanded', () => {
  const part = parse('<!DOCTYPE a [<!ENTITY e "<no/>"><!ENTITY f SYSTEM "f.txt">]><a b="&e;">&f;</a>');
  expect([names(part), part.root.get('b'), part.root.text]).toEqual([['a'], '&e;', '&f;']);
});

test('paragraphs that point nowhere take no memory', () => {
  const part = parse('<body><p><r/></p><p><s r:id="a"/></p><p/></body>');
  expect([names(part), part.elementCount]).toEqual([['body', 'p', 's'], 3]);
});

test('depth and number are limited', () => {
  expect(() => parse('<a>'.repeat(1001))).toThrow('deeper than the limit of 1000');
  expect(() => parseXml(Buffer.from('<a><b/></a>'), 4_999_999)).toThrow('limit of 5000000');
});

test('bytes that are not UTF-8 survive a change', () => {
  const part = parse('<a b="\xe9\xff" c="1"/>', 'latin1');
  const editor = new XmlEditor(part);
  editor.setAttribute(part.root, 'c', '€');
  expect(Buffer.from(editor.bytes()).toString('latin1')).toBe('<a b="\xe9\xff" c="&#8364;"/>');
});
