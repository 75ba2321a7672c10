import { relative, resolve } from 'node:path';
import type { FileDiagnostic, Problem } from '../../shared/checking/problems';
import type { FileRules, SchemaChoice } from '../../shared/checking/rules';
import { vocabularyOf } from '../../shared/checking/vocabulary';
import type { OpenedFile } from '../../shared/documents/files';
import { LineIndex } from '../../shared/documents/line-index';
import type { Project } from '../../shared/documents/project';
import type { StringEntry } from '../../shared/documents/strings';
import { VocabularyError } from '../../shared/vocabulary/list-format';
import { DfdlError, type Diagnostic, isError } from '../dfdl/diagnostics';
import { FileError, fileKindOf, openProject, openStringFile, openTextDocument, rulesFor } from '../documents';
import { bindingFor } from '../documents/bindings';
import { readBytes } from '../documents/disk';
import { documentSyntaxOf } from '../documents/file-kind';
import { hasStringHeader } from '../documents/formats/csv';
import { isDfdlSchema, type RuleOptions, schemaChoice } from '../documents/rules';
import { SourceText } from '../documents/source-text';
import { checkDocument, checkString } from './check-text';
import { judgeRoundTrip, messageOf } from './engine-run';
import { activatePlugins, processorFor, runOptionsOf } from './processors';
import { ValuePlaces } from './value-places';

/** Checks a string file, a document, a schema or a project. A file that cannot be read is a diagnostic too. */
export async function checkFile(path: string, options: RuleOptions = {}): Promise<FileDiagnostic[]> {
  await activatePlugins(options.plugins ?? []);
  return reportingFaults(path, () => checkAnyFile(path, options));
}

function checkAnyFile(path: string, options: RuleOptions): FileDiagnostic[] {
  if (fileKindOf(path) === 'project') return checkProject(openProject(path), path, options);
  const rules = rulesFor(path, options);
  if (rules.schema && isData(path, rules)) return checkData(path, rules.schema);
  return rules.stringFormat ? checkStringFile(path, rules, options.project) : checkDocumentFile(path, rules, options);
}

function checkProject(project: Project, path: string, options: RuleOptions): FileDiagnostic[] {
  const shown = (file: string): string => (path === project.path ? file : relative('.', file));
  const files = [...new Set([...project.schemas, ...project.documents])].filter((file) => !/\.twproj$/i.test(file));
  const diagnostics = [
    ...project.vocabularies.flatMap((file) => reportingFaults(shown(file), () => checkVocabulary(file))),
    ...files.flatMap((file) => reportingFaults(shown(file), () => checkAnyFile(shown(file), { ...options, project }))),
  ];
  // A broken vocabulary or schema fails each document that uses it in the same way.
  return [
    ...new Map(diagnostics.map((each) => [JSON.stringify({ ...each, file: resolve(each.file) }), each])).values(),
  ];
}

function checkVocabulary(file: string): FileDiagnostic[] {
  vocabularyOf({ syntax: 'html', vocabularies: [{ kind: 'file', path: file, text: SourceText.read(file).text }] });
  return [];
}

/** With a DFDL schema, a file that is neither strings nor HTML is what the schema describes. */
function isData(path: string, { stringFormat }: FileRules): boolean {
  if (stringFormat === 'csv') return !hasStringHeader(SourceText.read(path));
  return !stringFormat && !documentSyntaxOf(path, () => '');
}

function checkData(path: string, schema: SchemaChoice): FileDiagnostic[] {
  const bytes = readBytes(path);
  const { diagnostics } = judgeRoundTrip(processorFor(schema), bytes, runOptionsOf(schema));
  const lines = new LineIndex(diagnostics.length > 0 ? bytes.toString('latin1') : '');
  return diagnostics.map((each) => placed(path, lines.placeOf(Math.floor((each.bitPosition ?? 0) / 8)), each));
}

function checkStringFile(path: string, rules: FileRules, project: Project | undefined): FileDiagnostic[] {
  const file = openStringFile(path, { project });
  const places = new ValuePlaces(file);
  const diagnostics = file.entries.flatMap((entry) =>
    [...duplicateKey(entry), ...checkString(entry, rules).problems].map(({ from, severity, id, message }) => ({
      file: path,
      ...places.placeOf(entry, from),
      key: entry.key,
      severity,
      id,
      message,
    })),
  );
  return [...encodingDoubt(path, file), ...diagnostics];
}

function duplicateKey({ duplicateOf }: StringEntry): Problem[] {
  if (duplicateOf === undefined) return [];
  return [
    { from: 0, to: 0, severity: 'warning', id: 'duplicate-key', message: `The key "${duplicateOf}" is used twice.` },
  ];
}

function checkDocumentFile(path: string, rules: FileRules, options: RuleOptions): FileDiagnostic[] {
  const document = openTextDocument(path);
  const lines = new LineIndex(document.text);
  const diagnostics = checkDocument(document.text, rules).problems.map(({ from, severity, id, message }) => ({
    file: path,
    ...lines.placeOf(from),
    severity,
    id,
    message,
  }));
  const compiles =
    /\.xsd$/i.test(path) && isDfdlSchema(document.text) && diagnostics.every((each) => each.severity !== 'error');
  return [...encodingDoubt(path, document), ...diagnostics, ...(compiles ? checkSchema(path, options) : [])];
}

function checkSchema(path: string, options: RuleOptions): FileDiagnostic[] {
  const { project } = options;
  const binding = project?.bindings.find(({ schema }) => schema === resolve(path));
  const settings = project ? { ...bindingFor(project, resolve(path)), ...binding } : {};
  const choice = schemaChoice(path, settings, options);
  const diagnostics = reportingFaults(path, () => schemaDiagnostics(path, processorFor(choice).warnings));
  // A schema that only defines formats and types for others needs no root.
  return diagnostics.filter(({ id }) => id !== 'no-root' || choice.root !== undefined);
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

function reportingFaults(path: string, check: () => FileDiagnostic[]): FileDiagnostic[] {
  try {
    return check();
  } catch (error) {
    if (error instanceof DfdlError) return schemaDiagnostics(path, error.diagnostics);
    if (error instanceof FileError) {
      const { id, file, reason, line = 1, column = 1 } = error.fault;
      return [{ file, line, column, severity: 'error', id, message: reason }];
    }
    if (!(error instanceof VocabularyError)) throw error;
    const [, file = path, line = 1, column = 1, message = error.message] =
      /^(.+?)(?::(\d+):(\d+))?: (.*)$/s.exec(error.message) ?? [];
    return [{ file, line: Number(line), column: Number(column), severity: 'error', id: 'invalid-vocabulary', message }];
  }
}
