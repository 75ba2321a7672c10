import type { Sample } from '../../shared/ipc/debugging';
import { request } from '../bridge';
import { sampleOf } from '../debugger/subjects';
import { askText } from '../dialogs/ask-text';
import { chooseSavePath } from '../dialogs/files';
import { quickPick } from '../dialogs/quick-pick';
import { showPane } from '../shell/docking';
import type { OpenDocument } from '../workspace/document';
import { pathOf } from '../workspace/documents';
import { openFile } from '../workspace/opening';
import { baseName, distinctName } from '../workspace/paths';
import { saveDocument } from '../workspace/saving';
import { goToCase } from './explorer-pane';
import { casesIn, findSuites, runCases, suites } from './tests';

const SUITES = { name: 'TDML tests', extensions: ['tdml'] };

/** Adds a case that expects the document's data to parse as it does now, and runs it. */
export async function saveAsTest(document: OpenDocument): Promise<void> {
  const sample = await sampleOf({ ...document.request, path: pathOf(document) });
  await findSuites();
  const file = await chooseSuite(sample);
  if (!file) return;
  const existing = suites.value.find((suite) => suite.file === file);
  const name = await askText({
    title: 'Save as Test',
    label: 'Name of the case',
    initial: baseName(sample.path)
      .replace(/\.[^.]*$/, '')
      .replace(/[^\p{L}\p{N}_.-]+/gu, '_'),
    objection: (typed) => {
      if (!/^[\p{L}_][\p{L}\p{N}_.-]*$/u.test(typed)) return 'A name starts with a letter, and has no spaces.';
      return existing?.cases.some((info) => info.name === typed)
        ? `${baseName(file)} has a case of that name.`
        : undefined;
    },
  });
  if (!name) return;
  if (existing) await addToSuite(file, name, sample);
  else await startSuite(file, name, sample);

  await findSuites();
  const added = casesIn(file).find((info) => info.name === name);
  if (!added) return;
  showPane('test-explorer', { focus: false });
  await goToCase(added);
  await runCases([added]);
}

async function chooseSuite({ settings }: Sample): Promise<string | undefined> {
  const files = suites.value.map(({ file }) => file);
  const choices = files.map((file) => ({ label: distinctName(file, files), value: file }));
  const picked =
    files.length === 0 ? '' : await quickPick('Save as Test', [...choices, { label: 'A new file…', value: '' }]);
  return picked === ''
    ? chooseSavePath('Save as Test', settings.file.replace(/(\.dfdl)?\.xsd$/i, '.tdml'), SUITES)
    : picked;
}

/** The case goes through the editor, where it can be undone. Other unsaved changes there are not saved unasked. */
async function addToSuite(file: string, name: string, sample: Sample): Promise<void> {
  const suite = await openFile({ path: file });
  const view = suite?.surface.value?.view;
  if (!suite || !view) return;
  const [{ doc }, wasSaved] = [view.state, !suite.dirty.value];
  const changes = await request('tests.newCase', { file, text: doc.toString(), name, sample });
  if (!view.state.doc.eq(doc)) throw new Error(`${baseName(file)} was edited meanwhile, so the case was not added.`);
  view.dispatch({ changes });
  if (wasSaved) await saveDocument(suite);
}

async function startSuite(file: string, name: string, sample: Sample): Promise<void> {
  const { insert: text } = await request('tests.newCase', { file, text: '', name, sample });
  await request('text.create', { path: file, text });
  await openFile({ path: file });
}
