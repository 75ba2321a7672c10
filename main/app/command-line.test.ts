import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { filesToOpen } from './command-line';

const at = (name) => resolve('/base', name);

test.each([
  [['--no-sandbox', '--user-data-dir=x'], []],
  [
    ['a.resx', '--', '-b.po'],
    [{ path: at('a.resx') }, { path: at('-b.po') }],
  ],
  [['--schema', 's.xsd', 'a', '--root={urn:x}r'], [{ path: at('a'), schema: at('s.xsd'), root: '{urn:x}r' }]],
  [
    ['a', '--path', 'x', '--path=y', '--plugin=p.mjs'],
    [{ path: at('a'), searchPath: [at('x'), at('y')], plugins: [at('p.mjs')] }],
  ],
  [['a', '--schema'], [{ path: at('a') }]],
])('reads %j', (args, expected) => {
  expect(filesToOpen(args, '/base')).toEqual(expected);
});
