import fc from 'fast-check';

const r = String.raw;
const ATOMS = ['a', 'b', '.', '[^a]', '😀', '$', '^', r`\b`, r`\z`, r`\R`, '(?m:^)', '(?m:$)', '(?s:.)'];
const COUNTS = ['*', '+', '*?', '+?', '?', '??', '{2}', '{1,2}', '{0,20}', '*+'];

/** Small patterns that use every construct, and `more` atoms besides. */
export function randomPattern(...more) {
  return fc.letrec((tie) => ({
    term: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(...ATOMS, ...more),
      fc.tuple(tie('term'), fc.constantFrom('', '', '|'), tie('term')).map((parts) => parts.join('')),
      fc.tuple(fc.constantFrom('=', '!', '>', '<=', '<!'), tie('term')).map(([kind, body]) => `(?${kind}${body})`),
      fc.tuple(tie('term'), fc.constantFrom(...COUNTS)).map(([body, times]) => `(?:${body})${times}`),
    ),
  })).term;
}

export const randomText = fc.string({ unit: fc.constantFrom('a', 'a', 'b', ' ', '\r', '\n', '😀'), maxLength: 5 });
