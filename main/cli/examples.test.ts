import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { useCommandLine } from './testing/command-line';

const cli = useCommandLine();
const example = (path) => resolve('examples', path);

test.each([
  ['playlist', 'Playlist.twproj', 'evening.plst', 4],
  ['tides', 'Tides.twproj', 'harbour.tides', 3],
])('the %s example passes its tests and checks, and its sample round-trips', (name, project, sample, cases) => {
  const tests = cli.run(['test', example(name)]);
  expect(tests.stdout).toContain(`${cases} passed, 0 failed`);
  expect(cli.run(['check', example(`${name}/${project}`)])).toMatchObject({ status: 0 });
  const trip = cli.run(['roundtrip', '-s', example(`${name}/${name}.dfdl.xsd`), example(`${name}/${sample}`)]);
  expect(trip).toMatchObject({ stdout: expect.stringMatching(/^identical/i), stderr: '' });
});

test('--trace prints for a test what it prints for the parse and the unparse that the test makes', () => {
  const schema = example('playlist/playlist.dfdl.xsd');
  cli.write('data', Buffer.from('504c5354025480d603536561500a', 'hex'));
  const parsed = cli.run(['parse', '-s', schema, '--trace', 'data']);
  const unparsed = cli.run(['unparse', '-s', schema, '--trace'], parsed.stdout);
  const tested = cli.run(['test', example('playlist/playlist.tdml'), 'trackAndPause', '--trace']);
  expect(parsed.stdout).toBe(cli.run(['parse', '-s', schema, 'data']).stdout);
  expect(parsed.stderr).toMatch(/@12 +backtrack from track {2}\(playlist\.dfdl\.xsd:22\)/);
  expect(unparsed.stderr).toContain('title = "Sea"');
  expect(tested.stderr.replace(/^Trace of trackAndPause .*\n/, '')).toBe(parsed.stderr + unparsed.stderr);
});
