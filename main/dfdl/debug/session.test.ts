import { expect, test } from 'vitest';
import { formatStep } from '../../../shared/debug/steps';
import { compileSchema } from '../processor';
import { annotation, schemaText } from '../schema/testing/schemas';
import { DebugSession } from './session';
import { traced } from './stepping-processor';

const FILE = '/list.xsd';
const SCHEMA = schemaText(`<xs:include schemaLocation="/org/apache/daffodil/xsd/DFDLGeneralFormat.dfdl.xsd"/>
${annotation('<dfdl:format ref="GeneralFormat" lengthKind="delimited"/><dfdl:defineVariable name="unit" type="xs:string"/>')}
<xs:element name="list" dfdl:lengthKind="implicit"><xs:complexType>
  <xs:sequence>
    <xs:element name="unit" type="xs:string" dfdl:terminator=":">
      ${annotation('<dfdl:setVariable ref="unit" value="{ . }"/>')}
    </xs:element>
    <xs:sequence dfdl:separator=",">
      <xs:element name="item" maxOccurs="unbounded" dfdl:lengthKind="implicit"><xs:complexType>
        <xs:choice>
          <xs:element name="number" type="xs:int"/>
          <xs:element name="word" type="Word"/>
        </xs:choice>
      </xs:complexType></xs:element>
    </xs:sequence>
  </xs:sequence>
</xs:complexType></xs:element>
<xs:simpleType name="Word"><xs:restriction base="xs:string"/></xs:simpleType>
<xs:element name="unused" type="xs:string"/>`);

const compile = () => compileSchema(FILE, { sources: { [FILE]: SCHEMA } });
const debug = (text = 'kg:1,two,3') => new DebugSession(compile(), { bytes: Buffer.from(text) });
const lineOf = (text) => ({ file: FILE, line: SCHEMA.split('\n').findIndex((line) => line.includes(text)) + 1 });
const outline = ({ label, value, children }) =>
  children.length > 0 ? `${label}(${children.map(outline).join(' ')})` : value ? `${label}=${value}` : label;

test('a breakpoint shows the position, the infoset so far, the variables and the open points of uncertainty', () => {
  const stop = debug().move('continue', [lineOf('name="word"')]);
  expect(stop.step).toMatchObject({ kind: 'enter', text: 'word', position: 40, line: lineOf('name="word"').line });
  expect(stop.path).toBe('/list/item[2]/word');
  expect(outline(stop.infoset)).toBe('list(unit="kg" item[1](number=1) item[2])');
  expect(stop.variables[0]).toEqual({ name: 'unit', value: 'kg', state: 'set' });
  expect(stop.uncertainties.map(({ label, position }) => [label, position])).toEqual([
    ['word', 40],
    ['item', 32],
  ]);
});

test('stepping back shows each step as it was on the way there', () => {
  const session = debug();
  const forward = Array.from({ length: session.stepCount }, () => session.move('into'));
  expect(forward.at(-1).step).toMatchObject({ kind: 'end', text: 'Parsed without errors.' });
  expect(session.move('into')).toEqual(forward.at(-1));
  for (const stop of forward.slice(0, -1).reverse()) expect(session.move('back')).toEqual(stop);
  expect(session.move('back')).toEqual(forward[0]);
});

test('a backtrack has undone the position and the infoset', () => {
  const session = debug();
  session.move('continue', [lineOf('name="word"')]);
  const back = session.move('back');
  expect(back.step).toMatchObject({ kind: 'backtrack', text: 'backtrack from number', position: 40 });
  expect(outline(back.infoset)).toBe('list(unit="kg" item[1](number=1) item[2])');
  expect(back.uncertainties.map(({ label }) => label)).toEqual(['item']);
  expect(session.move('back').step.text).toMatch(/^number failed: .*'two'/);
});

test('over and out skip what is inside, unless a breakpoint is there', () => {
  const session = debug();
  const word = [lineOf('name="word"')];
  expect(session.move('continue', [lineOf('name="item"')]).step.text).toBe('item[1]');
  expect(session.move('over').step.text).toBe('item[2]');
  expect(session.move('over', word).step.text).toBe('word');
  expect(session.move('out').step.text).toBe('end (choice)');
  expect(session.move('continue', word).step.kind).toBe('end');
  expect(session.move('reverse', word).step.text).toBe('word');
  expect(session.move('reverse', word).step.number).toBe(1);
});

test('a line inside a declaration, or of its type, stands for the element', () => {
  expect(debug().move('continue', [lineOf('setVariable')]).step.text).toBe('unit');
  expect(debug().move('continue', [lineOf('name="Word"')]).step.text).toBe('word');
  expect(debug().canBreakAt(lineOf('name="unused"'))).toBe(false);
});

test('expressions are evaluated as if written on the current term', () => {
  const session = debug();
  session.move('continue', [lineOf('name="word"')]);
  expect(session.evaluate('../../item[1]/number + 41')).toEqual({ value: '42' });
  expect(session.evaluate('{ fn:concat($unit, dfdl:occursIndex()) }')).toEqual({ value: 'kg2' });
  expect(session.evaluate('dfdl:valueLength(/list/unit, "bytes")')).toEqual({ value: '2' });
  expect(session.evaluate('../nothing').error).toContain("'nothing'");
  expect(session.evaluate('1 +').error).toBeDefined();
  session.move('into');
  session.trace(1, 100);
  expect(session.evaluate('.')).toEqual({ value: 'two' });
});

test('a failed parse ends with its error, and a long array is cut short', () => {
  expect(debug('kg').move('continue').step.text).toMatch(/^Parse Error: /);
  const items = debug(`kg:${Array(500).fill(7)}`).move('continue').infoset.children;
  expect([items.length, items[1].label, items.at(-1).label]).toEqual([102, 'item[1–400] …', 'item[500]']);
});

test('the trace is the one that is printed, and can be searched', () => {
  const lines = [];
  const result = traced(compile(), (line) => lines.push(line)).parse(Buffer.from('kg:1,two,3'));
  expect(result.infoset.toXml()).toBe(compile().parse(Buffer.from('kg:1,two,3')).infoset.toXml());
  expect(debug().trace(1, 1000).map(formatStep)).toEqual(lines);
  expect(lines[3]).toBe('    4  @3           unit = "kg"  (list.xsd:6)');
  expect(debug().trace(1, 1000, 'NUMBER =')).toMatchObject([{ text: 'number = 1' }, { text: 'number = 3' }]);
});

test('an unparse can be stepped through too', () => {
  const xml = '<list><unit>m</unit><item><number>12</number></item><item><word>x</word></item></list>';
  const session = new DebugSession(compile(), { xml });
  const stop = session.move('continue', [lineOf('name="word"')]);
  expect(stop.step.position).toBe(40);
  expect(Buffer.from(stop.data.bytes).toString()).toBe('m:12,x');
  expect(session.evaluate('/list/unit')).toEqual({ value: 'm' });
  expect(session.move('into').step.text).toBe('word = "x"');
  expect(session.move('continue').step.text).toBe('Unparsed without errors.');
});
