import { once } from 'node:events';
import { expect, test } from 'vitest';
import { useCommandLine } from './testing/command-line';

const cli = useCommandLine();
const CLEAR_LINE = '\r\x1b[K';
const ROWS = 'a,1\n'.repeat(20_000);

/** Feeds a parse until it has shown progress, and returns what it showed. */
async function progressOf(flags) {
  cli.write('terminal.cjs', 'process.stderr.isTTY = true;');
  const child = cli.start(`parse -s scores.xsd ${flags}`, { NODE_OPTIONS: '--require ./terminal.cjs' });
  let shown = '';
  child.stdout.resume();
  child.stderr.on('data', (text) => {
    shown += text;
  });
  while (shown === '') await new Promise((resolve) => child.stdin.write(ROWS, () => setTimeout(resolve, 100)));
  child.stdin.end();
  expect(await once(child, 'close')).toEqual([0, null]);
  return shown.split(CLEAR_LINE);
}

test.each([
  ['-o out.xml', /^[\d.]+ MB written$/],
  ['-I null', /^Parsing, \d+ s$/],
  ['-V on', /^Parsing, \d+ s$/],
])('a long parse with %s shows progress on a terminal, and clears it', async (flags, line) => {
  const lines = await progressOf(flags);
  expect([lines[1], lines.at(-1)]).toEqual([expect.stringMatching(line), '']);
});

test.each([
  ['check a.properties', 'Checking'],
  ['strings list a.properties', 'Reading'],
  ['unparse -s scores.xsd -I json i', 'Unparsing'],
])('%s shows the time pass on a terminal, and clears it', (line, activity) => {
  // The input is slow to open: it waits until the clock's thread has drawn, and so has left a file.
  cli.write(
    'slow.cjs',
    `const fs = require('fs');
    const { writeSync, openSync } = fs;
    if (require('worker_threads').isMainThread) {
      process.stderr.isTTY = true;
      fs.openSync = (file, ...rest) => {
        while (/^(i|a.properties)$/.test(file) && !fs.existsSync('drawn'));
        return openSync(file, ...rest);
      };
      const { readFileSync } = fs;
      fs.readFileSync = (file, ...rest) => (fs.closeSync(fs.openSync(file)), readFileSync(file, ...rest));
    } else fs.writeSync = (...all) => (writeSync(...all), fs.mkdirSync('drawn', { recursive: true }));`,
  );
  cli.write('a.properties', `a=${'text '.repeat(250_000)}`);
  cli.write('i', '{"scores": {"score": {"name": "a", "points": 1}}}');
  const lines = cli.run(line, '', { NODE_OPTIONS: '--require ./slow.cjs' }).stderr.split(CLEAR_LINE);
  expect([lines[1], lines.at(-1)]).toEqual([expect.stringMatching(`^${activity}, \\d+ s$`), '']);
});

test('elsewhere a long parse shows none', async () => {
  const child = cli.start('parse -s scores.xsd -o out.xml');
  const shown = child.stderr.toArray();
  // This is more than a pipe holds, so the parse has begun once it is taken.
  child.stdin.write(ROWS.repeat(4), () => setTimeout(() => child.stdin.end(ROWS), 1200));
  expect([await once(child, 'close'), await shown]).toEqual([[0, null], []]);
});
