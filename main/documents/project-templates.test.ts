import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { checkFile } from '../checking';
import { SuiteRunner } from '../dfdl/tdml/runner';
import { readSuite } from '../dfdl/tdml/suite';
import { fileKindOf } from './file-kind';
import { openProject, saveProject } from './project-file';
import { newProjectFrom } from './project-templates';

let folder = '';
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'tagwright-'));
});
afterEach(() => rmSync(folder, { recursive: true }));

function write(...names) {
  for (const name of names) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), 'mine');
  }
}

test.each(['strings', 'delimited', 'fixed-width', 'binary'])('the %s template has no problems', async (template) => {
  const { path, documents } = newProjectFrom(template, join(folder, 'R&D [1].twproj'));
  expect(documents.length).toBeGreaterThan(0);
  expect(await checkFile(path)).toEqual([]);
});

test.each(['delimited', 'fixed-width', 'binary'])('the %s template has a test that passes', async (template) => {
  const [, file] = newProjectFrom(template, join(folder, 'Parts.twproj')).documents;
  expect(readFileSync(file, 'utf8')).toMatch(/onePass.*<quantity>120<.*<name>Nut, brass</s);
  const suite = readSuite(file);
  expect(await new SuiteRunner(suite).run(suite.cases[0])).toMatchObject({ outcome: 'passed' });
});

test('a template replaces nothing', () => {
  write('Parts.tdml');
  expect(() => newProjectFrom('binary', join(folder, 'Parts.twproj'))).toThrow('would replace');
  expect(readdirSync(folder)).toEqual(['Parts.tdml']);
});

test.each([
  ['src/main/resources', 'src/test/resources'],
  ['src', 'test'],
])('a folder with %s and %s opens as a project, and is written only by a save', (sources, tests) => {
  write(`${sources}/org/a.dfdl.xsd`, `${tests}/org/a.tdml`, 'target/classes/a.dfdl.xsd');
  const project = openProject(folder);
  expect(fileKindOf(folder)).toBe('project');
  expect(project).toMatchObject({
    schemas: [join(folder, sources, 'org/a.dfdl.xsd')],
    documents: [join(folder, tests, 'org/a.tdml')],
    searchPath: [join(folder, sources), join(folder, tests)],
  });
  expect(readdirSync(folder)).not.toContain(basename(project.path));
  saveProject({ ...project, root: 'chosen' });
  expect(JSON.parse(readFileSync(project.path, 'utf8')).searchPath).toEqual([sources, tests]);
  expect(openProject(folder).root).toBe('chosen');
});

test('a folder with two projects is refused', () => {
  write('a.twproj', 'b.twproj');
  expect(() => openProject(folder)).toThrow('a.twproj, b.twproj');
});
