import { printParseErrorCode, visit } from 'jsonc-parser';
import { NODE_BYTES, noteGrowth } from '../run/heap';
import { MalformedInfoset } from './cursor';

/** Numbers and booleans are the text that they were written as. */
type JsonValue = string | null | JsonValue[] | JsonObject;

export class JsonObject {
  readonly members: [string, JsonValue][] = [];
}

/** `JSON.parse` would round large numbers, keep only one of two elements that share a name, and not watch the heap. */
export function readJson(json: string): JsonValue {
  const outermost: JsonValue[] = [];
  const open: (JsonValue[] | JsonObject)[] = [outermost];
  let name = '';
  const add = (value: JsonValue, length = 0): void => {
    noteGrowth(NODE_BYTES + length);
    const parent = open[open.length - 1];
    if (Array.isArray(parent)) parent.push(value);
    else parent.members.push([name, value]);
  };
  const enter = (value: JsonValue[] | JsonObject): void => {
    add(value);
    open.push(value);
  };
  const leave = (): void => void open.pop();
  try {
    visit(
      json,
      {
        onObjectBegin: () => enter(new JsonObject()),
        onArrayBegin: () => enter([]),
        onObjectEnd: leave,
        onArrayEnd: leave,
        onObjectProperty: (key) => {
          name = key;
        },
        onLiteralValue: (value, offset, length) =>
          add(value === null || typeof value === 'string' ? value : json.slice(offset, offset + length), length),
        onError: (code, _offset, _length, line) => {
          const cause = printParseErrorCode(code).replace(/\B[A-Z]/g, ' $&');
          throw new MalformedInfoset(`The JSON is malformed at line ${line + 1}: ${cause.toLowerCase()}.`);
        },
      },
      { allowTrailingComma: true },
    );
  } catch (error) {
    throw error instanceof RangeError ? new MalformedInfoset('The JSON is nested too deeply.') : error;
  }
  return outermost[0];
}
