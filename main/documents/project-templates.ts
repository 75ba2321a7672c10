import { existsSync } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';
import type { Project, ProjectTemplate } from '../../shared/documents/project';
import { emptyVocabularyList, serializeVocabularyList } from '../../shared/vocabulary/list-format';
import { type CompiledProcessor, compileSchema } from '../dfdl/processor';
import { EMPTY_SUITE, newCase } from '../dfdl/tdml/new-case';
import { writeAtomically } from './disk';
import { fileError } from './file-error';
import { newProject, saveProject } from './project-file';
import binarySchema from './templates/binary.dfdl.xsd?raw';
import delimitedSchema from './templates/delimited.dfdl.xsd?raw';
import fixedWidthSchema from './templates/fixed-width.dfdl.xsd?raw';

interface Contents {
  /** By path. */
  readonly files: Readonly<Record<string, string>>;
  readonly fields: Partial<Project>;
}

const STRINGS = {
  greeting: 'Welcome, <b>{name}</b>!',
  help: 'Read the <a href="help.html">guide</a> <i>first</i>.',
};

/** Each takes the project's path without its extension, after which its files are named. */
const TEMPLATES: Readonly<Record<ProjectTemplate, (stem: string) => Contents>> = {
  strings: stringsProject,
  delimited: (stem) => formatProject(stem, delimitedSchema, '.txt', 'Bolt,120,0.15\n"Nut, brass",80,0.10\n'),
  'fixed-width': (stem) =>
    formatProject(stem, fixedWidthSchema, '.txt', 'Bolt          120    0.15\nNut, brass     80    0.10\n'),
  binary: (stem) => formatProject(stem, binarySchema, '.bin', '\x00\x78\x04Bolt\x00\x50\x0aNut, brass'),
  empty: () => ({ files: {}, fields: {} }),
};

/** Writes a project and its first files. No file but the project's own is ever replaced. */
export function newProjectFrom(template: ProjectTemplate, path: string): Project {
  const { files, fields } = TEMPLATES[template](join(dirname(path), basename(path, extname(path))));
  const taken = Object.keys(files).find((file) => existsSync(file));
  if (taken !== undefined) {
    throw fileError('unwritable-file', taken, 'The template would replace this file. Choose another name or folder.');
  }
  for (const [file, text] of Object.entries(files)) writeAtomically(file, Buffer.from(text));
  return saveProject({ ...newProject(path), ...fields });
}

function stringsProject(stem: string): Contents {
  const [strings, vocabulary] = [`${stem}.strings.json`, `${stem}.vocabulary.json`];
  return {
    files: {
      [strings]: `${JSON.stringify(STRINGS, undefined, 2)}\n`,
      [vocabulary]: serializeVocabularyList({ ...emptyVocabularyList(), extends: 'html' }),
    },
    fields: { documents: [strings], vocabularies: [vocabulary], bindings: [{ pattern: '*.strings.json', vocabulary }] },
  };
}

function formatProject(stem: string, schemaText: string, extension: string, data: string): Contents {
  const [schema, sample, suite] = [`${stem}.dfdl.xsd`, `${stem}-sample${extension}`, `${stem}.tdml`];
  const processor = compileSchema(schema, { sources: { [schema]: schemaText } }) as CompiledProcessor;
  const first = { name: 'sample', bytes: Buffer.from(data), processor, settings: { file: schema } };
  const { from, insert } = newCase(suite, EMPTY_SUITE, first);
  return {
    files: {
      [schema]: schemaText,
      [sample]: data,
      [suite]: EMPTY_SUITE.slice(0, from) + insert + EMPTY_SUITE.slice(from),
    },
    fields: { documents: [sample, suite], schemas: [schema], bindings: [{ pattern: `*${extension}`, schema }] },
  };
}
