import { describe, expect, it } from 'vitest';
import { checkErrors, refuseUnsupported } from './expected-diagnostics';
import { document, FORMAT, infoset, list, PAIR, pair, run, testCase } from './testing/suites';

const runPair = (body, attributes = {}, options = {}) => run(PAIR + testCase(body, attributes), options);
const byKind = { matchErrors: 'kind' };
const passes = async (result) => expect((await result).message ?? (await result).outcome).toBe('passed');
const fails = async (result, message) =>
  expect(await result).toMatchObject({ outcome: 'failed', message: expect.stringContaining(message) });

describe('a parser case', () => {
  it('passes on the expected infoset', () => passes(runPair(document('1,2') + pair(1, 2))));

  it.each([
    ['value', pair(1, 3), 'at /pair/b, expected "3" but found "2"'],
    ['name', infoset('<pair><a>1</a><c>2</c></pair>'), 'in /pair, expected <c> but found <b>'],
    ['root', infoset('<other><a>1</a><b>2</b></other>'), 'expected <other> but found <pair>'],
    ['order', infoset('<pair><b>2</b><a>1</a></pair>'), 'expected <b> but found <a>'],
    ['missing element', infoset('<pair><a>1</a></pair>'), 'expected no more elements but found <b>'],
    ['extra element', infoset('<pair><a>1</a><b>2</b><b>2</b></pair>'), 'expected <b> but found no more elements'],
    ['nil', infoset('<pair><a>1</a><b xsi:nil="true"/></pair>'), 'expected nil but found a value'],
    ['text among elements', infoset('<pair>x<a>1</a><b>2</b></pair>'), 'expected "x" but found no text'],
    ['child of a value', infoset('<pair><a>1<x/></a><b>2</b></pair>'), 'in /pair/a, expected <x>'],
  ])('fails on a spoiled %s', (_, expected, message) =>
    fails(runPair(document('1,2') + expected, { root: 'pair' }), message),
  );

  it('gives its place and both sides', async () => {
    const result = await run(`\n${testCase(document('1,2') + pair(1, 3))}${PAIR}`);
    expect(result).toMatchObject({ file: 'suite.tdml', line: 5, name: 'case' });
    expect(result.expected).toContain('<b>3</b>');
    expect(result.actual).toContain('<b>2</b>');
  });

  it('takes the namespace of the root from the infoset', () =>
    fails(runPair(document('1,2') + infoset('<pair xmlns="urn:other"><a>1</a><b>2</b></pair>')), 'urn:other'));

  it('fails on left-over data', () => fails(runPair(document('1,2,3') + pair(1, 2)), 'Parse Error'));
  it('fails with no expectation', () => fails(runPair(document('1,2')), 'needs an infoset'));
});

describe('values', () => {
  const runValue = (element, data, text) =>
    run(`<tdml:defineSchema name="pair">${FORMAT}<xs:element name="v" ${element}/></tdml:defineSchema>
      ${testCase(document(data) + infoset(`<v>${text}</v>`))}`);
  const dateTime = `type="xs:dateTime" dfdl:calendarPatternKind="explicit" dfdl:calendarPattern="yyyyMMddHHZ"`;

  it.each([
    ['type="xs:float"', '1.5', '15E-1', '1.5001'],
    ['type="xs:decimal"', '1.5', '1.500', '1.50000000000000000000000001'],
    ['type="xs:long"', '9007199254740993', '+9007199254740993', '9007199254740992'],
    ['type="xs:hexBinary" dfdl:encoding="ISO-8859-1"', 'J', '4a', '4b'],
    [dateTime, '2020010203+0000', '2020-01-02T03:00:00.000Z', '2020-01-02T03:00:00+01:00'],
    [dateTime, '2020010203+0000', '2020-01-02T03:00:00', '2020-01-02T04:00:00'],
    [dateTime, '2020010203+0000', '2020-01-02T03:00:00.000999Z', '2020-01-02T03:00:00.001Z'],
    ['type="xs:string"', '1.5', '1.5', '1.50'],
    ['type="xs:string"', 'a ', 'a ', 'a'],
    ['type="xs:string"', '<tdml:documentPart type="byte">61 00</tdml:documentPart>', 'a&#xE000;', 'a'],
  ])('of %s are compared by type', async (element, data, same, other) => {
    await passes(runValue(element, data, same));
    await fails(runValue(element, data, other), 'at /v');
  });
});

describe('round trips', () => {
  it('are off unless the case or the suite asks', async () => {
    const body = document('01,2') + pair(1, 2);
    await passes(runPair(body));
    await fails(runPair(body, { roundTrip: 'onePass' }), 'at byte 0, expected 30 31');
    await fails(runPair(body, {}, { attributes: 'defaultRoundTrip="true"' }), 'after the round trip');
    await passes(runPair(body, { roundTrip: 'false' }, { attributes: 'defaultRoundTrip="true"' }));
    await passes(runPair(body, { roundTrip: 'twoPass' }));
    await fails(runPair(body, { roundTrip: 'often' }), 'roundTrip="often" is not supported');
  });

  it('compare the infoset of the unparsed data', async () => {
    const rounding = `<tdml:defineSchema name="pair">${FORMAT}<xs:element name="v" type="xs:decimal"/></tdml:defineSchema>`;
    const runRounding = (text, roundTrip) =>
      run(rounding + testCase(document('1.23456') + infoset(`<v>${text}</v>`), { roundTrip }));
    await fails(runRounding('1.23456', 'twoPass'), 'The infoset of the unparsed data differs');
    await fails(runRounding('1.235', 'twoPass'), 'The infoset differs');
    await passes(runRounding('1.235', 'threePass'));
    await fails(runRounding('1.23456', 'threePass'), 'The infoset of the unparsed data differs');
  });
});

describe('an unparser case', () => {
  const unparser = { kind: 'unparser' };

  it('compares the data', async () => {
    await passes(runPair(pair(1, 2) + document('1,2'), { ...unparser, roundTrip: 'true' }));
    await fails(runPair(pair(1, 2) + document('1,3'), unparser), 'at byte 2, expected 33 "3" but found 32 "2"');
    await fails(runPair(pair(1, 2) + document('1,22'), unparser), 'but found the end of the data');
  });

  it('can expect an error, which an unparse error does not confuse with a parse error', async () => {
    await passes(runPair(pair('x', 2) + list('errors', 'Unparse Error'), unparser, byKind));
    await fails(
      runPair(pair('x', 2) + list('errors', 'Parse Error'), unparser, byKind),
      'Expected the kind Parse Error',
    );
    await fails(runPair(pair(1, 2) + list('errors', 'Unparse Error'), unparser, byKind), 'there was none');
  });

  it('can expect a mismatch, but only by name', async () => {
    await passes(runPair(pair(1, 2) + document('1,3') + list('errors', 'TDML Error'), unparser));
    await fails(runPair(pair(1, 2) + document('1,2') + list('errors', 'TDML Error'), unparser), 'to differ');
    await fails(runPair(pair(1, 2) + document('1,3') + list('errors', 'any'), unparser, byKind), 'there was none');
  });
});

it('compares the number of bits only where the document ends within a byte', async () => {
  const element =
    '<xs:element name="v" type="xs:unsignedByte" dfdl:representation="binary" dfdl:lengthKind="explicit" dfdl:lengthUnits="bits" dfdl:length="3"/>';
  const runBits = (bits) =>
    run(`<tdml:defineSchema name="pair">${FORMAT}${element}</tdml:defineSchema>
      ${testCase(infoset('<ex:v>5</ex:v>') + document(`<tdml:documentPart type="bits">${bits}</tdml:documentPart>`), { kind: 'unparser' })}`);
  await passes(runBits('101'));
  await passes(runBits('10100000'));
  await fails(runBits('1010'), 'expected 4 bits but found 3');
});

describe('expected errors', () => {
  const bad = document('x,2');

  it('match by text, in any case', async () => {
    await passes(runPair(bad + list('errors', 'parse ERROR', '/a')));
    await fails(runPair(bad + list('errors', 'Parse Error', 'other wording')), 'Expected "other wording"');
  });

  it('match by kind', async () => {
    await passes(runPair(bad + list('errors', 'Parse Error: other wording'), {}, byKind));
    await passes(runPair(bad + list('errors', 'other wording'), {}, byKind));
    await passes(runPair(bad + list('errors', 'Runtime Schema Definition Error'), { root: 'absent' }, byKind));
    await fails(
      runPair(bad + list('errors', 'Schema Definition Error'), {}, byKind),
      'Expected the kind Schema Definition',
    );
    await fails(runPair(bad + list('errors', 'Unparse Error'), {}, byKind), 'Expected the kind Unparse Error');
    await fails(runPair(document('1,2') + list('errors', 'any'), {}, byKind), 'there was none');
  });

  it('are not met by a missing file', async () => {
    const missing = document('<tdml:documentPart type="file">absent.dat</tdml:documentPart>');
    await fails(runPair(missing + list('errors', 'absent'), {}, byKind), '"absent.dat" is not');
    await fails(runPair(bad + list('errors', 'absent'), { model: 'absent.xsd' }, byKind), '"absent.xsd" is not');
    await fails(runPair(bad + list('errors', 'absent'), { config: 'absent.xml' }, byKind), '"absent.xml" is not');
  });

  it('are not met by a warning or an unsupported feature', () => {
    const diagnostic = (kind, causes = []) => ({ kind, id: 'x', message: 'lacking', causes });
    expect(() => checkErrors(['lacking'], [diagnostic('Schema Definition Warning')], 'kind')).toThrow('there was none');
    expect(() => refuseUnsupported([diagnostic('Parse Error', [diagnostic('Unsupported Feature')])])).toThrow(
      'lacking',
    );
  });
});

describe.each(['limited', 'on'])('validation %s', (validation) => {
  const [valid, invalid] = [document('1,2') + pair(1, 2), document('1,20') + pair(1, 20)];

  it('needs an error where some are listed, and none where the list is empty', async () => {
    await passes(runPair(invalid + list('validationErrors', 'Validation Error'), { validation }));
    await fails(runPair(valid + list('validationErrors', 'any'), { validation }, byKind), 'there was none');
    await passes(runPair(valid + list('validationErrors'), { validation }));
    await fails(runPair(invalid + list('validationErrors'), { validation }), 'Expected no validation error');
  });

  it('ignores errors where there is no list, unless told not to', async () => {
    await passes(runPair(invalid, { validation }));
    await fails(runPair(invalid, { validation, ignoreUnexpectedValidationErrors: 'false' }), 'Expected no validation');
  });
});

it('compares warnings only when matching by text', async () => {
  const body = document('1,2') + pair(1, 2) + list('warnings', 'something');
  await fails(runPair(body), 'Expected a warning');
  await passes(runPair(body, {}, byKind));
});

it('reports a known bug apart, and flags it once it passes', async () => {
  const marked = { 'tw:knownBug': 'b is off by one' };
  const failing = await runPair(document('1,2') + pair(1, 3), marked);
  expect(failing).toMatchObject({ outcome: 'skipped', knownBug: 'b is off by one' });
  await fails(runPair(document('1,2') + pair(1, 2), marked), 'passes now');
});

it('skips a case that is for other processors', async () => {
  const body = document('1,2') + pair(1, 2);
  expect((await runPair(body, { implementations: 'ibm' })).outcome).toBe('skipped');
  await passes(runPair(body, { implementations: 'ibm daffodil' }));
});
