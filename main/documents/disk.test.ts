import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { buildSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { digestsOf } from './digests';
import { readBytes, writeAtomically } from './disk';
import { faultOf, fileWith, folderWith } from './testing/files';

const NOBODY = 65534;
const isRoot = process.getuid?.() === 0;
const neighbours = (path) => fs.readdirSync(dirname(path));

/** Saves 100 kB in a process of its own, after a shell command and some JavaScript have made that go wrong. */
function saveApart(path, { shell = ':', prelude = '' }) {
  const contents = `import fs from 'node:fs';
    import { writeAtomically } from './disk';
    ${prelude}
    try { writeAtomically(process.argv[2], Buffer.alloc(100_000, 'n')); } catch (error) { console.log(error.fault.reason); }`;
  const outfile = join(folderWith(), 'save.cjs');
  buildSync({ stdin: { contents, resolveDir: import.meta.dirname }, outfile, bundle: true, platform: 'node' });
  return spawnSync('sh', ['-c', `${shell}; exec "$@"`, 'sh', process.execPath, outfile, path], { encoding: 'utf8' });
}

describe.skipIf(process.platform === 'win32')('a save', () => {
  test('that runs out of room part of the way leaves the old file and nothing else', () => {
    const path = fileWith('a.txt', 'old');
    // Like a full disk, the limit lets the first write take a part without an error.
    expect(saveApart(path, { shell: 'ulimit -f 8' }).stdout).toContain('Cannot save: the file would be too large');
    expect([fs.readFileSync(path, 'utf8'), neighbours(path)]).toEqual(['old', ['a.txt']]);
  });

  test('that is killed half-way leaves the old file, and the next one clears up', () => {
    const path = fileWith('a.txt', 'old');
    const prelude = `const write = fs.writeSync;
      fs.writeSync = (fd, bytes) => { write(fd, bytes, 0, 500); process.kill(process.pid, 'SIGKILL'); };`;
    expect(saveApart(path, { prelude }).signal).toBe('SIGKILL');
    expect([fs.readFileSync(path, 'utf8'), neighbours(path).length]).toEqual(['old', 2]);
    writeAtomically(path, Buffer.from('new'));
    expect([fs.readFileSync(path, 'utf8'), neighbours(path)]).toEqual(['new', ['a.txt']]);
  });

  test.runIf(isRoot)("does not replace another user's file in a folder that anyone may write", () => {
    const path = fileWith('a.txt', 'old');
    fs.chmodSync(dirname(path), 0o777);
    expect(saveApart(path, { prelude: `process.setuid(${NOBODY});` }).stdout).toContain('permission is denied');
    expect([fs.readFileSync(path, 'utf8'), neighbours(path)]).toEqual(['old', ['a.txt']]);
  });

  test.runIf(isRoot)('keeps the owner, the group and the mode', () => {
    const path = fileWith('a.txt', 'old');
    fs.chownSync(path, NOBODY, NOBODY);
    fs.chmodSync(path, 0o775);
    writeAtomically(path, Buffer.from('new'));
    expect(fs.statSync(path)).toMatchObject({ uid: NOBODY, gid: NOBODY, mode: 0o100775 });
  });

  test('goes through links whose file is yet to exist, from a linked folder too', () => {
    const folder = folderWith({ 'deep/real/other': '' });
    fs.symlinkSync('deep/real', join(folder, 'linked'));
    fs.symlinkSync('../a.txt', join(folder, 'deep/real/link'));
    writeAtomically(join(folder, 'linked/link'), Buffer.from('new'));
    expect(fs.readFileSync(join(folder, 'deep/a.txt'), 'utf8')).toBe('new');
  });

  test('takes the longest name', () => {
    const path = fileWith('n'.repeat(255), 'old');
    writeAtomically(path, Buffer.from('new'));
    expect(fs.readFileSync(path, 'utf8')).toBe('new');
  });

  test('does not replace a named pipe, and opening one does not wait for a writer', () => {
    const path = join(folderWith(), 'pipe');
    spawnSync('mkfifo', [path]);
    expect(faultOf(() => writeAtomically(path, Buffer.from('new'))).reason).toContain('not an ordinary file');
    expect(digestsOf([path])).toEqual({});
  });
});

test('a folder is refused as a file', () => {
  expect(faultOf(() => readBytes(folderWith())).reason).toBe('Cannot read: it is a folder.');
});

test('a digest follows the content, whatever the size and the time say', () => {
  const path = fileWith('a.txt', 'abc');
  const write = (text) => {
    writeAtomically(path, Buffer.from(text));
    fs.utimesSync(path, 0, 0);
    return digestsOf([path, `${path}.absent`]);
  };
  const first = write('abc');
  expect(first).toEqual({ [path]: 'ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad' });
  expect(write('abd')).not.toEqual(first);
  expect(write('abc')).toEqual(first);
});
