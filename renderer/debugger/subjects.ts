import { type CaseInfo, isSuiteFile } from '../../shared/debug/tests';
import type { Sample } from '../../shared/ipc/debugging';
import type { OpenRequest } from '../../shared/ipc/window';
import { request } from '../bridge';
import { asData } from '../data/open-data';
import { chooseFiles } from '../dialogs/files';
import { quickPick } from '../dialogs/quick-pick';
import { casesIn, currentForm, listOpenSuites, testEnvironment } from '../test-explorer/tests';
import type { OpenDocument } from '../workspace/document';
import { activeDocument, documentAt, documents, pathOf } from '../workspace/documents';
import { baseName, distinctName, extensionOf } from '../workspace/paths';
import { project } from '../workspace/project';
import { trustedPlugins } from '../workspace/trust';
import { unsavedTexts } from '../workspace/unsaved';
import type { Subject } from './session';

/** What was last chosen to run through each schema. */
const lastSamples = new Map<string, OpenRequest>();

export function subjectOfCase(info: CaseInfo): Subject {
  return {
    title: info.name,
    target: async () => {
      await listOpenSuites();
      return { file: info.file, index: currentForm(info).index, environment: testEnvironment() };
    },
  };
}

/** The case that the caret is in, or else the first of its file. */
export async function caseAtCaret(): Promise<CaseInfo | undefined> {
  const document = activeDocument.value;
  const state = document?.surface.value?.state.value;
  if (!document || !state) return undefined;
  await listOpenSuites();
  const cases = casesIn(pathOf(document));
  const { number } = state.doc.lineAt(state.selection.main.head);
  return cases.filter(({ line }) => line <= number).at(-1) ?? cases[0];
}

/** Whether a DFDL schema describes the whole file, be it open as markup or as text. */
export function isSample(document: OpenDocument): boolean {
  const surface = document.surface.value;
  return (
    asData(document) !== undefined || (!surface?.holdsString && surface?.language.value.rules.schema !== undefined)
  );
}

/** What the active document stands for: itself as data, a sample of itself as a schema, or the case at its caret. */
export async function activeSubject(): Promise<Subject | undefined> {
  const document = activeDocument.value;
  if (!document) return undefined;
  const path = pathOf(document);
  if (isSuiteFile(path)) {
    const info = await caseAtCaret();
    if (!info) throw new Error(`${baseName(path)} has no test case.`);
    return subjectOfCase(info);
  }
  const file = extensionOf(path) === 'xsd' ? await chooseSample(path) : { ...document.request, path };
  return file && { title: baseName(file.path), target: () => sampleOf(file) };
}

/** A data file as it is now, with the edits to it and to its schemas. */
export async function sampleOf(file: OpenRequest): Promise<Sample> {
  const open = asData(documentAt(file.path));
  if (open && (file.schema ?? open.source.settings.file) === open.source.settings.file) {
    return {
      path: file.path,
      settings: open.source.context().schema,
      bytes: (await open.currentBytes()) as Sample['bytes'],
    };
  }
  const settings = await settingsOf(file);
  if (!settings) throw new Error(`No DFDL schema applies to ${baseName(file.path)}.`);
  return { path: file.path, settings: { ...settings, plugins: trustedPlugins.value, sources: unsavedTexts() } };
}

async function settingsOf({ path, schema, root }: OpenRequest): Promise<Sample['settings'] | undefined> {
  const open = asData(documentAt(path))?.source.settings;
  if (open && (schema ?? open.file) === open.file) return open;
  return (await request('file.rules', { path, schema, root, project: project.value })).schema;
}

/** A schema that no file is bound to may be one that theirs includes, so then all the data files are offered. */
async function chooseSample(schema: string): Promise<OpenRequest | undefined> {
  const open = documents.value.map((document) => ({ ...document.request, path: pathOf(document) }));
  const listed = (project.value?.documents ?? []).map((path) => ({ path }));
  const remembered = lastSamples.get(schema) ?? [];
  const files = [...new Map([listed, remembered, open].flat().map((file) => [file.path, file])).values()];
  const schemas = await Promise.all(files.map(async (file) => (await settingsOf(file).catch(() => undefined))?.file));
  const own = files.filter((_, at) => schemas[at] === schema);
  if (own.length === 1) return own[0];

  const offered = own.length > 0 ? own : files.filter((_, at) => schemas[at] !== undefined);
  const paths = offered.map(({ path }) => path);
  const choices = offered.map((file) => ({ label: distinctName(file.path, paths), value: file }));
  const picked =
    choices.length === 0
      ? 'other'
      : await quickPick<OpenRequest | 'other'>('Data to Parse', [
          ...choices,
          { label: 'Another file…', value: 'other' },
        ]);
  if (picked !== 'other') return picked;
  const [path] = await chooseFiles('Data to Parse', []);
  if (path) lastSamples.set(schema, { path, schema });
  return path ? { path, schema } : undefined;
}
