import { expect, test } from 'vitest';
import { changesOf } from '../../shared/data/data-file';
import { applyChanges } from '../../shared/documents/text-changes';
import { byte, sized, str } from '../dfdl/testing/builder';
import { fillIn } from './fill-in';
import { contextOf, edit } from './testing/contexts';

const counted = (name) => [
  byte(`${name}Size`, { outputValueCalc: `{ xs:unsignedByte(dfdl:valueLength(../${name}, 'bytes')) }` }),
  str(name, sized(`{ ../${name}Size }`)),
];

/** Both sizes are wrong, and the first is written as `<aSize/>`. */
async function filled(filling) {
  const markup = '<aSize/><a>abcdefghijkl</a><bSize>100</bSize><b>yz</b>';
  const { xml, ...check } = await edit(
    contextOf([...counted('a'), ...counted('b')]),
    '\x01x\x01y',
    /<aSize>.*<\/b>/s,
    markup,
  );
  const { fillings, map, problems, typedInto } = fillIn(check, filling(xml));
  const after = applyChanges(xml, changesOf(fillings));
  const elements = Array.from(map.from, (start, index) => after.slice(start, map.to[index])).slice(1);
  return { after, elements, problems, typedInto };
}

test('the map holds in the markup as it is after the fillings', async () => {
  const { elements, problems } = await filled(() => ({ isWanted: true, typedInto: [] }));
  expect([elements, problems]).toEqual([
    ['<aSize>12</aSize>', '<a>abcdefghijkl</a>', '<bSize>2</bSize>', '<b>yz</b>'],
    [],
  ]);
});

test.each([
  [true, '<aSize>12</aSize>'],
  [false, '<aSize/>'],
])('a value that the user typed is kept as a problem (filling: %s)', async (isWanted, first) => {
  const { after, elements, problems, typedInto } = await filled((xml) => ({
    isWanted,
    typedInto: [xml.indexOf('bSize')],
  }));
  const range = { from: after.indexOf('100<'), to: after.indexOf('</bSize>') };
  expect([elements[0], typedInto]).toEqual([first, [after.indexOf('bSize')]]);
  expect(problems).toMatchObject([
    { id: 'computed-field', ...range, fixes: [{ changes: [{ ...range, insert: '2' }] }] },
  ]);
});
