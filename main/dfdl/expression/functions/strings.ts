import { cast } from '../casts';
import { derived, type Evaluator, type Operand } from '../operand';
import { type Builders, type Call, pure } from './call';

/** XPath counts characters, which differ from UTF-16 units only in text with these. */
const SURROGATE = /[\uD800-\uDBFF]/;

function substring(text: string, start: number, length?: number): string {
  const first = Math.round(start) - 1;
  const from = Math.max(first, 0);
  const to = length === undefined ? text.length : first + Math.round(length);
  // Written so that NaN gives nothing.
  if (!(from < to)) return '';
  return SURROGATE.test(text) ? [...text].slice(from, to).join('') : text.slice(from, to);
}

function concat(call: Call): Operand {
  const inputs = call.values().map((input) => cast(input, 'string'));
  const parts = inputs.map((input) => input.evaluate as Evaluator<string>);
  return derived('string', inputs, (node, context) => {
    let text = '';
    for (const part of parts) text += part(node, context);
    return text;
  });
}

export const STRING_FUNCTIONS: Builders = {
  'fn:concat': concat,
  'fn:substring': pure(substring),
  'fn:string-length': pure((text: string) => (SURROGATE.test(text) ? [...text].length : text.length)),
  'fn:upper-case': pure((text: string) => text.toUpperCase()),
  'fn:lower-case': pure((text: string) => text.toLowerCase()),
  'fn:contains': pure((text: string, part: string) => text.includes(part)),
  'fn:starts-with': pure((text: string, part: string) => text.startsWith(part)),
  'fn:ends-with': pure((text: string, part: string) => text.endsWith(part)),
  'fn:substring-before': pure((text: string, mark: string) => text.slice(0, Math.max(text.indexOf(mark), 0))),
  'fn:substring-after': pure((text: string, mark: string) => {
    const index = text.indexOf(mark);
    return index < 0 ? '' : text.slice(index + mark.length);
  }),
};
