import { symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import {
  BINARY,
  byte,
  choice,
  csv,
  dfdl,
  el,
  facet,
  group,
  int,
  MANY,
  NAMESPACE,
  SCHEMA_FILE,
  schemaText,
  seq,
  simpleType,
  sized,
  str,
} from '../dfdl/testing/builder';
import { folderWith } from '../documents/testing/files';
import { contextOf, edit } from './testing/contexts';

const COUNTED = [
  byte('size', { outputValueCalc: "{ xs:unsignedByte(dfdl:valueLength(../name, 'bytes')) }" }),
  str('name', sized('{ ../size }')),
];
const STARS = { body: [el('stars', 't:Stars')], globals: [simpleType('Stars', 'int', {}, facet('maxInclusive', 5))] };

describe('computed fields', () => {
  test('follow the edit', async () => {
    const { data, faults, recomputed, xml } = await edit(contextOf(COUNTED), '\x03Ann', 'Ann', 'Björn');
    expect([data, faults]).toEqual(['\x06Bj\xc3\xb6rn', []]);
    expect(recomputed.map(({ from, to, insert }) => [xml.slice(from, to), insert])).toEqual([['3', '6']]);
  });

  test.each(['<size/>', '<size></size>', '<size>many</size>'])('are filled in for %s', async (written) => {
    const { recomputed, xml, faults } = await edit(contextOf(COUNTED), '\x03Ann', '<size>3</size>', written);
    expect(faults).toEqual([]);
    const [{ from, to, insert }] = recomputed;
    expect(xml.slice(0, from) + insert + xml.slice(to)).toContain('<size>3</size>');
  });

  test('include the checksum that a layer writes', async () => {
    const layer = 'urn:owlcyberdefense.com:schema:dfdl:IPv4Checksum:ipv4cs';
    const fields = [str('head', sized(10)), el('IPv4Checksum', 'unsignedShort', BINARY), str('tail', sized(8))];
    const variable = dfdl('defineVariable', { name: 'IPv4Checksum', type: 'xs:unsignedShort' });
    const text = schemaText({ body: [seq({ layer: 't:IPv4Checksum' }, ...fields)], globals: [variable] });
    const settings = {
      sources: { [SCHEMA_FILE]: text.replaceAll(NAMESPACE, layer) },
      plugins: [resolve('examples/plugins/ipv4-checksum.mjs')],
    };
    const { faults, recomputed } = await edit(
      contextOf([], settings),
      'aaaaaaaaaa\0\0aaaaaaaa',
      'aaaaaaaaaa',
      'aaaaaaaaab',
    );
    // Nine words of 0x6161 and one more make 0x36C6A, which folds to 0x6C6D.
    expect([faults, recomputed]).toMatchObject([[], [{ name: 'IPv4Checksum', value: String(0xffff - 0x6c6d) }]]);
  });

  test('do not include an element that hidden data is made from', async () => {
    const stored = byte('stored', { outputValueCalc: '{ xs:unsignedByte(../minutes idiv 5) }' });
    const context = contextOf({
      body: [seq({ hiddenGroupRef: 't:Stored' }), int('minutes', { inputValueCalc: '{ xs:int(../stored * 5) }' })],
      globals: [group('Stored', seq(stored))],
    });
    expect(await edit(context, '\x02', '>10<', '>15<')).toMatchObject({ data: '\x03', faults: [] });
    expect(await edit(context, '\x02', '>10<', '>17<')).toMatchObject({
      recomputed: [],
      faults: [['value-changes', '17']],
    });
  });

  test('may be left out', async () => {
    expect(await edit(contextOf(COUNTED), '\x03Ann', '<size>3</size>', '')).toMatchObject({
      data: '\x03Ann',
      faults: [],
    });
  });
});

describe('markup that may not be saved', () => {
  test.each([
    ['a value of the wrong type', '>1<', '>one<', 'one'],
    ['an unknown element', '<b>', '<c/><b>', '<c/>'],
    ['a missing end tag', '</a>', '', '<a>'],
  ])('%s is underlined', async (_, old, replacement, underlined) => {
    const { faults, bytes } = await edit(contextOf(csv(int('a'), str('b'))), '1,x', old, replacement);
    expect(faults.map(([, text]) => text)).toEqual([underlined]);
    expect(bytes).toBeUndefined();
  });

  test('a facet counts unless validation is off', async () => {
    expect((await edit(contextOf(STARS), '3', '>3<', '>7<')).faults.map(([, text]) => text)).toEqual(['7']);
    expect((await edit(contextOf(STARS, { validation: 'off' }), '3', '>3<', '>7<')).faults).toEqual([]);
  });

  test('a number that its pattern rounds', async () => {
    const context = contextOf([el('price', 'decimal', { textNumberPattern: '#.#' })]);
    expect((await edit(context, '1.5', '1.5', '49.15')).problems).toMatchObject([
      {
        id: 'value-changes',
        message:
          'The schema cannot write price as "49.15": it would be read back as "49.2". The tunable keepFractionDigits=true writes every digit.',
      },
    ]);
    const keeping = { ...context, schema: { ...context.schema, tunables: { keepFractionDigits: 'true' } } };
    expect(await edit(keeping, '1.5', '1.5', '49.15')).toMatchObject({ data: '49.15', faults: [] });
  });

  test('another spelling of the same number is no change', async () => {
    expect(await edit(contextOf([int('a')]), '7', '>7<', '>+007<')).toMatchObject({ data: '7', faults: [] });
  });

  test('a value that holds the separator', async () => {
    const { faults } = await edit(contextOf(csv(str('a', MANY))), 'x,y', '>y<', '>y,z<');
    expect(faults.map(([id]) => id).sort()).toEqual(['element-gained', 'value-changes']);
  });

  test('a branch that would be read back as an earlier one', async () => {
    const { faults } = await edit(contextOf(choice(int('number'), str('word'))), 'x', '>x<', '>5<');
    expect(faults.map(([id]) => id)).toContain('element-lost');
  });

  test('data that does not parse again', async () => {
    const { problems } = await edit(contextOf(csv(str('a'), int('b'))), 'x,1', '>x<', '>x,y<');
    expect(problems).toMatchObject([{ id: 'unreadable-result', message: expect.stringContaining('At byte 2') }]);
  });
});

describe('files that the markup names', () => {
  const BLOBS = [el('blob', 'anyURI', BINARY, sized(3), { objectKind: 'bytes' }, MANY)];
  const URI = /file:[^<]*/g;
  const naming = (path) => pathToFileURL(path).href;

  test("the document's own BLOBs are read", async () => {
    expect(await edit(contextOf(BLOBS), 'abcdef', '<blob>', ' <blob>')).toMatchObject({ data: 'abcdef', faults: [] });
  });

  test('any other is read only once it is allowed', async () => {
    const path = join(folderWith({ other: 'xyz' }), 'other');
    const denied = await edit(contextOf(BLOBS), 'abc', URI, naming(path));
    expect(denied).toMatchObject({ data: undefined, deniedFiles: [{ path }] });
    expect(await edit(contextOf(BLOBS, {}, [path]), 'abc', URI, naming(path))).toMatchObject({
      data: 'xyz',
      faults: [],
    });
  });

  test('neither dots nor links lead out of the project', async () => {
    const folder = folderWith({ 'project/own': 'own', 'project-2/other': 'xyz' });
    const [project, other] = [join(folder, 'project'), join(folder, 'project-2', 'other')];
    symlinkSync(other, join(project, 'link'));
    const check = (name) => edit(contextOf(BLOBS, {}, [project]), 'abc', URI, `${naming(project)}${name}`);
    expect((await check('/own')).data).toBe('own');
    for (const name of ['/link', '/../project-2/other', '-2/other']) {
      expect(await check(name)).toMatchObject({
        data: undefined,
        deniedFiles: [{ target: expect.stringMatching(/other$/) }],
      });
    }
  });

  test('an external entity is not expanded', async () => {
    const path = join(folderWith({ other: 'xyz' }), 'other');
    const context = contextOf([str('a')], { validation: 'on' });
    const doctype = `<!DOCTYPE r [<!ENTITY e SYSTEM "${naming(path)}">]>`;
    const { bytes, faults } = await edit(context, 'abc', /(<t:r.*)abc/s, `${doctype}$1&e;`);
    expect([bytes, faults[0][0]]).toEqual([undefined, 'malformed-infoset']);
  });
});
