import { expect, it } from 'vitest';
import { parseXml } from '../schema/xml';
import { readDocument } from './document';

function read(content, attributes = '') {
  const { bytes, bitLength } = readDocument(parseXml(`<document ${attributes}>${content}</document>`, 'x'), String);
  return `${Buffer.from(bytes).toString('hex')}/${bitLength}`;
}

const part = (attributes, text) => `<documentPart ${attributes}>${text}</documentPart>`;

it.each([
  ['bare text', 'é%LF;', 'c3a9254c463b/48'],
  ['nothing', '', '/0'],
  ['text in an encoding', part('type="text" encoding="UTF-16LE"', 'A'), '4100/16'],
  ['entities', part('type="text" replaceDFDLEntities="true"', '%NUL;%#x41;%#66;%#rFF;%%5% '), '004142ff25352520/64'],
  ['bytes with separators', part('type="byte"', '0a-FF 1'), '0aff10/20'],
  ['bits across parts', part('type="bits"', '1.01') + part('type="byte"', 'FF'), 'bfe0/11'],
  ['bits from the right', part('type="bits" bitOrder="LSBFirst" byteOrder="RTL"', '101 00000001'), '0105/11'],
  ['packed text', part('type="text" bitOrder="LSBFirst" encoding="X-DFDL-US-ASCII-7-BIT-PACKED"', 'AC'), 'c121/14'],
])('reads %s', (_, content, expected) => expect(read(content)).toBe(expected));

it("gives each part the document's bit order", () => {
  expect(read(part('type="bits"', '01') + part('type="bits"', '110'), 'bitOrder="LSBFirst"')).toBe('19/5');
});

it.each([
  [part('type="words"', ''), 'type="words" is not supported'],
  [part('type="text" encoding="runes"', ''), 'encoding "runes" is not known'],
  [part('type="text" replaceDFDLEntities="true"', '%NL;'), '%NL;'],
  [`text${part('type="byte"', '00')}`, 'not both'],
])('refuses %s', (content, message) => expect(() => read(content)).toThrow(message));
