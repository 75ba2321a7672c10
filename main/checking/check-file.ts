import { relative, resolve } from 'node:path';
import { duplicateKey } from '../../shared/checking/duplicate-key';
import type { FileDiagnostic, Problem } from '../../shared/checking/problems';
import type { FileRules, SchemaChoice } from '../../shared/checking/rules';
import { vocabularyOf } from '../../shared/checking/vocabulary';
import type { OpenedFile } from '../../shared/documents/files';
import { LineIndex } from '../../shared/documents/line-index';
import type { Project } from '../../shared/documents/project';
import { VocabularyError } from '../../shared/vocabulary/list-format';
import { isDataFile } from '../data/settings';
import { DfdlError, type Diagnostic, isError } from '../dfdl/diagnostics';
import { describeLimit } from '../dfdl/run/limits';
import { FileError, openProject, openStringFile, openTextDocument, rulesFor } from '../documents';
import { readBytes } from '../documents/disk';
import { RuleInputs } from '../documents/rule-inputs';
import type { RuleOptions } from '../documents/rules';
import { checkDocument, checkString, prepareChecks } from './check-text';
import { capped, MAX_DIAGNOSTICS } from './diagnostic-cap';
import { judgeRoundTrip, messageOf } from './engine-run';
import { activatePlugins, processorFor, runOptionsOf } from './processors';
import { ValuePlaces } from './value-places';

/** One file's check, as plain data that can go to another thread. */
export interface CheckJob {
  readonly path: string;
  readonly options: RuleOptions;
  readonly isVocabulary?: boolean;
}

const LONG_TEXT = 2_000_000;
const SAMPLED_SHARE = 1 / 16;

/** Checks a string file, a document, a schema or a project. A file that cannot be read is a diagnostic too. */
export async function checkFile(path: string, options: RuleOptions = {}): Promise<FileDiagnostic[]> {
  const found: FileDiagnostic[][] = [];
  for (const job of checkJobsOf(path, options)) found.push(await runCheckJob(job));
  return distinct(found.flat());
}

/** The file's own job or, for a project that can be read, one for each of its files. */
export function checkJobsOf(path: string, options: RuleOptions): CheckJob[] {
  const project = /\.twproj$/i.test(path) ? tryOpenProject(path) : undefined;
  if (!project) return [{ path, options }];
  const jobOf = (file: string): CheckJob => ({
    path: path === project.path ? file : relative('.', file),
    options: { ...options, project },
  });
  const files = [...new Set([...project.schemas, ...project.documents])].filter((file) => !/\.twproj$/i.test(file));
  return [...project.vocabularies.map((file) => ({ ...jobOf(file), isVocabulary: true })), ...files.map(jobOf)];
}

export async function runCheckJob({ path, options, isVocabulary }: CheckJob): Promise<FileDiagnostic[]> {
  await activatePlugins(options.plugins ?? []);
  try {
    return isVocabulary && /\.json$/i.test(path) ? checkVocabulary(path) : capped(await checkAnyFile(path, options));
  } catch (error) {
    return diagnosticsOfFault(path, error);
  }
}

/** A broken vocabulary or schema fails each document that uses it in the same way, which is said once. */
export function distinct(diagnostics: readonly FileDiagnostic[]): FileDiagnostic[] {
  const keyOf = (each: FileDiagnostic): string => JSON.stringify({ ...each, file: resolve(each.file) });
  return [...new Map(diagnostics.map((each) => [keyOf(each), each])).values()];
}

/** What is wrong with the project is reported by its own job. */
function tryOpenProject(path: string): Project | undefined {
  try {
    return openProject(path);
  } catch (error) {
    if (error instanceof FileError) return undefined;
    throw error;
  }
}

async function checkAnyFile(path: string, options: RuleOptions): Promise<Iterable<FileDiagnostic>> {
  if (/\.twproj$/i.test(path) && openProject(path)) return [];
  const rules = rulesFor(path, options);
  if (rules.schema && isDataFile(path)) return checkData(path, rules.schema);
  await prepareChecks(rules);
  return rules.stringFormat ? checkStringFile(path, rules, options.project) : checkDocumentFile(path, rules);
}

function checkVocabulary(file: string): FileDiagnostic[] {
  vocabularyOf({
    syntax: 'html',
    vocabularies: [{ kind: 'file', path: file, text: new RuleInputs().readJson(file, file) }],
  });
  return [];
}

function checkData(path: string, schema: SchemaChoice): FileDiagnostic[] {
  const bytes = readBytes(path);
  const { diagnostics } = judgeRoundTrip(processorFor(schema), bytes, runOptionsOf(schema));
  const lines = new LineIndex(diagnostics.length > 0 ? bytes.toString('latin1') : '');
  return diagnostics.map((each) => placed(path, lines.placeOf(Math.floor((each.bitPosition ?? 0) / 8)), each));
}

function* checkStringFile(path: string, rules: FileRules, project: Project | undefined): Generator<FileDiagnostic> {
  const file = openStringFile(path, { project });
  const places = new ValuePlaces(file);
  yield* encodingDoubt(path, file);
  for (const entry of file.entries) {
    for (const { from, severity, id, message } of [...duplicateKey(entry), ...checkString(entry, rules).problems]) {
      yield { file: path, ...places.placeOf(entry, from), key: entry.key, severity, id, message };
    }
  }
}

function* checkDocumentFile(path: string, rules: FileRules): Generator<FileDiagnostic> {
  const document = openTextDocument(path);
  const lines = new LineIndex(document.text);
  yield* encodingDoubt(path, document);
  for (const { from, origin, severity, id, message } of problemsOf(document.text, rules)) {
    yield { file: path, ...lines.placeOf(from), severity, id, message, ...origin };
  }
}

/** If the start of a long text has more errors than are listed, the rest is not worth the time. */
function problemsOf(text: string, rules: FileRules): readonly Problem[] {
  if (text.length > LONG_TEXT && !rules.schema) {
    const { problems } = checkDocument(text.slice(0, text.length * SAMPLED_SHARE), rules);
    // A tag may yet be closed further on, and the last error may be that of the cut.
    const certain = problems.filter(({ id }) => id !== 'unclosed-tag');
    if (certain.filter(({ severity }) => severity === 'error').length > MAX_DIAGNOSTICS + 1) return certain;
  }
  return checkDocument(text, rules).problems;
}

function schemaDiagnostics(path: string, diagnostics: readonly Diagnostic[]): FileDiagnostic[] {
  return diagnostics.map((each) => {
    const { file = path, line = 1, column = 1 } = each.location ?? {};
    return placed(resolve(file) === resolve(path) ? path : file, { line, column }, each);
  });
}

function placed(file: string, place: Pick<FileDiagnostic, 'line' | 'column'>, diagnostic: Diagnostic): FileDiagnostic {
  const severity = isError(diagnostic) ? 'error' : 'warning';
  return { file, ...place, severity, id: diagnostic.id, message: messageOf(diagnostic) };
}

function encodingDoubt(file: string, { encodingDoubt: message }: OpenedFile): FileDiagnostic[] {
  return message ? [{ file, line: 1, column: 1, severity: 'warning', id: 'uncertain-encoding', message }] : [];
}

function diagnosticsOfFault(path: string, error: unknown): FileDiagnostic[] {
  if (error instanceof DfdlError) return schemaDiagnostics(path, error.diagnostics);
  if (error instanceof FileError) {
    const { id, file, reason, line = 1, column = 1 } = error.fault;
    return [{ file, line, column, severity: 'error', id, message: reason }];
  }
  const limit = describeLimit(error);
  if (limit) return [{ file: path, line: 1, column: 1, severity: 'error', id: 'limit-exceeded', message: limit }];
  if (!(error instanceof VocabularyError)) throw error;
  const [, file = path, line = 1, column = 1, message = error.message] =
    /^(.+?)(?::(\d+):(\d+))?: (.*)$/s.exec(error.message) ?? [];
  return [{ file, line: Number(line), column: Number(column), severity: 'error', id: 'invalid-vocabulary', message }];
}
