import { expect, test } from 'vitest';
import { furthestCause } from '../../shared/data/data-file';
import {
  bitsOf,
  declarationOf,
  elementAround,
  elementAtBit,
  lineageOf,
  valueTextOf,
} from '../../shared/data/infoset-map';
import { bitField, byte, choice, complex, csv, int, MANY, str } from '../dfdl/testing/builder';
import { readData } from './read-data';
import { bytesOf, contextOf } from './testing/contexts';

test('an element leads to its bits and its markup, and back', async () => {
  const context = contextOf([byte('tag'), complex('pair', bitField('high', 3), bitField('low', 5))]);
  const { xml, map, outcome } = await readData(context, Uint8Array.of(9, 0b101_00110));
  const low = elementAtBit(map, 11);
  expect(outcome).toBe('parsed');
  expect(lineageOf(map, low).map((element) => declarationOf(map, element).name)).toEqual(['r', 'pair', 'low']);
  expect([bitsOf(map, low), valueTextOf(map, low)]).toEqual([{ startBit: 11, endBit: 16 }, '6']);
  expect(xml.slice(map.from[low], map.to[low])).toBe('<low>6</low>');
  const caret = xml.indexOf('5</high>');
  expect(elementAround(map, { from: caret, to: caret })).toBe(elementAtBit(map, 10));
});

test('a failed choice keeps the infoset so far, and the branch that got furthest comes first', async () => {
  const branches = choice(int('short'), complex('long', csv(str('word'), int('number'))));
  const { outcome, xml, failure } = await readData(contextOf([byte('tag'), branches]), bytesOf('\x01abc,x'));
  expect([outcome, failure.id]).toEqual(['failed', 'no-branch']);
  expect(xml).toContain('<tag>1</tag>');
  expect(failure.causes.map(({ path }) => path)).toEqual(['/r/long/number', '/r/short']);
  expect(furthestCause(failure).bit).toBeGreaterThanOrEqual(5 * 8);
});

test('left-over data is placed', async () => {
  expect(await readData(contextOf([byte('a')]), bytesOf('abc'))).toMatchObject({ outcome: 'failed', leftOverBit: 8 });
});

test('a wrong schema is a result, with its line', async () => {
  const { outcome, failure } = await readData(contextOf([int('a', { lengthKind: 'explicit' })]), bytesOf('1'));
  expect(outcome).toBe('bad-schema');
  expect(failure.place.line).toBeGreaterThan(1);
});

test('past the editing limit there is a whole map and no markup', async () => {
  const reading = await readData(contextOf([byte('a', MANY)]), new Uint8Array(100), { editingLimit: 500 });
  expect([reading.outcome, reading.xml, reading.map.next.length]).toEqual(['too-large', '', 101]);
});

test('past the viewing limit the parse stops', async () => {
  const reading = await readData(contextOf([byte('a', MANY)]), new Uint8Array(100), { maxElements: 20 });
  expect([reading.outcome, reading.map.next.length]).toEqual(['cut-short', 20]);
});

test("the encoding is the schema's", async () => {
  const { encoding } = await readData(contextOf({ body: [str('a')], format: { encoding: 'IBM037' } }), bytesOf('\xc1'));
  expect(encoding.characters[0xc1]).toBe('A');
});
