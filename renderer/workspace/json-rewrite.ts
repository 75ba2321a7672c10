import { applyEdits, type JSONPath, modify, type ParseError, parse } from 'jsonc-parser';

type Fields = Record<string, unknown>;

/** Makes a JSON text hold another value by changing only what differs, so that its comments and layout stay. */
export function rewriteJson(text: string, wanted: unknown): string {
  const indent = /^[ \t]+(?=")/m.exec(text)?.[0] ?? '  ';
  const formattingOptions = { insertSpaces: indent[0] === ' ', tabSize: indent[0] === ' ' ? indent.length : 4 };
  let result = text;
  const put = (path: JSONPath, value: unknown, isArrayInsertion = false): void => {
    result = applyEdits(result, modify(result, path, value, { formattingOptions, isArrayInsertion }));
  };

  const rewriteArray = (path: JSONPath, before: unknown[], after: unknown[]): void => {
    const shorter = Math.min(before.length, after.length);
    let start = 0;
    while (start < shorter && isSame(before[start], after[start])) start++;
    let tail = 0;
    while (start + tail < shorter && isSame(before.at(-1 - tail), after.at(-1 - tail))) tail++;
    const paired = shorter - tail;
    for (let index = start; index < paired; index++) rewrite([...path, index], before[index], after[index]);
    for (let index = paired; index < after.length - tail; index++) put([...path, index], after[index], true);
    for (let index = before.length - tail - 1; index >= paired; index--) put([...path, index], undefined);
  };

  const rewrite = (path: JSONPath, before: unknown, after: unknown): void => {
    if (isSame(before, after)) return;
    if (Array.isArray(before) && Array.isArray(after)) rewriteArray(path, before, after);
    else if (isObject(before) && isObject(after)) {
      for (const key of Object.keys({ ...before, ...after })) rewrite([...path, key], before[key], after[key]);
    } else put(path, after);
  };

  rewrite([], read(text), wanted);
  // The library can misplace a comma or a bracket when it removes an item. The value matters more than the layout.
  return holds(result, wanted) ? result : `${JSON.stringify(wanted, null, indent)}\n`;
}

function read(text: string, errors: ParseError[] = []): unknown {
  return parse(text, errors, { allowTrailingComma: true });
}

function holds(text: string, value: unknown): boolean {
  const errors: ParseError[] = [];
  return isSame(read(text, errors), value) && errors.length === 0;
}

function isObject(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function isSame(a: unknown, b: unknown): boolean {
  if (Array.isArray(a) && Array.isArray(b)) return a.length === b.length && a.every((item, at) => isSame(item, b[at]));
  if (isObject(a) && isObject(b)) return Object.keys({ ...a, ...b }).every((key) => isSame(a[key], b[key]));
  return a === b;
}
