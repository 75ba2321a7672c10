import { isLoss } from '../../shared/data/data-file';
import type { SaveOptions } from '../../shared/documents/files';
import { cancelled, type RequestError } from '../bridge';
import { showMessage } from '../dialogs/message';
import { counted } from '../shell/activity';
import { showPane } from '../shell/docking';
import { askToRead } from './allow-files';
import type { DataDocument } from './data-document';
import type { Checked } from './data-markup';
import type { DataSource, Reading } from './data-source';
import { exportInfoset } from './exchange';
import { confirmRewrite } from './rewrite-dialog';
import { writeSnapshot } from './snapshots';

const SHOWN_PROBLEMS = 3;

/** A save that is tried again, such as over a change on disk, does not ask twice. */
const agreed = new WeakSet<Reading>();

/** Writes the bytes that the markup gives, if they are proved to parse to that markup. Otherwise it says why not. */
export async function saveData(document: DataDocument, options: SaveOptions): Promise<void> {
  const { source, markup } = document;
  if (!(await source.settle())) throw cancelled();
  const [snapshot, rewrite] = [source.snapshot.value, source.rewrite.value];
  if (markup.isReadOnly.value || (!markup.dirty.value && rewrite?.verdict === 'identical')) {
    source.snapshot.value = await writeSnapshot(snapshot, snapshot.bytes, options);
    return;
  }
  if (source.reading.value?.outcome === 'bad-schema') throw await refuse(document, 'The schema does not compile.', []);
  // A check brings computed fields up to date, and unedited markup should stay so if the answer is no.
  if (!markup.dirty.value && rewrite?.problems.length === 0) await obtainAgreement(source);

  let checked = await markup.check();
  while (checked.deniedFiles && (await askToRead(source, checked.deniedFiles))) checked = await markup.check();
  const { bytes, problems } = checked;
  if (!bytes || problems.length > 0) throw await refuse(document, reasonOf(checked), detailsOf(checked));
  await obtainAgreement(source);
  markup.noteSaved(checked, await writeSnapshot(snapshot, bytes, options));
}

/** Rejects unless the user accepts what a save changes apart from the edits. */
async function obtainAgreement(source: DataSource): Promise<void> {
  const [reading, rewrite] = [source.reading.value as Reading, source.rewrite.value];
  const [name, { bytes }] = [source.name.value, source.snapshot.value];
  if (agreed.has(reading) || rewrite?.verdict === 'identical' || bytes.length === 0) return;
  const isAgreed =
    rewrite && rewrite.verdict !== 'failed'
      ? await confirmRewrite(name, rewrite, bytes, reading.encoding)
      : await confirmReplacement(name, rewrite ? 'unparse' : 'parse to its end');
  if (!isAgreed) throw cancelled();
  agreed.add(reading);
}

async function confirmReplacement(name: string, failing: string): Promise<boolean> {
  const answer = await showMessage({
    title: `Replace all of ${name}?`,
    severity: 'warning',
    text: `As it is on disk, ${name} does not ${failing}, so what a save changes cannot be shown. Whatever is not in the markup will be lost.`,
    buttons: ['Cancel', 'Save'],
  });
  return answer === 'Save';
}

function reasonOf({ problems }: Checked): string {
  const reason = problems.every(isLoss) ? 'The data would not say what the markup says.' : 'The markup is not valid.';
  return `${reason} The Error List has ${counted(problems.length, 'error')}.`;
}

function detailsOf({ problems, text }: Checked): string[] {
  return problems.slice(0, SHOWN_PROBLEMS).map(({ from, message }) => `Line ${text.lineAt(from).number}: ${message}`);
}

/** Tells the user, and gives the error that ends the save without another message. */
async function refuse(document: DataDocument, reason: string, details: readonly string[]): Promise<RequestError> {
  showPane('error-list', { focus: false });
  const answer = await showMessage({
    title: `Cannot save ${document.source.name.value}`,
    severity: 'error',
    text: `Nothing was written. ${reason}`,
    details,
    buttons: ['OK', 'Keep as XML…'],
  });
  if (answer === 'Keep as XML…') await exportInfoset(document, 'xml');
  return cancelled();
}
