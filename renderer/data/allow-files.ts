import type { NamedFile } from '../../shared/data/data-file';
import { showMessage } from '../dialogs/message';
import { counted } from '../shell/activity';
import type { DataSource } from './data-source';

/** Only files that the user has been shown are allowed, so a long list takes several questions. */
const FILES_PER_QUESTION = 12;

/** Asks whether files that the markup names may be copied into the data. The leave lasts while the document is open. */
export async function askToRead(source: DataSource, denied: readonly NamedFile[]): Promise<boolean> {
  const files = denied.slice(0, FILES_PER_QUESTION);
  if (files.length === 0) return false;
  const answer = await showMessage({
    title: 'Read files outside the project?',
    severity: 'warning',
    text: `The markup names ${counted(denied.length, 'file')} outside the project. If you allow it, what is listed here is copied into ${source.name.value}.`,
    details: files.map(({ path, target }) => (path === target ? path : `${path} → ${target}`)),
    buttons: ["Don't Allow", 'Allow'],
  });
  if (answer === 'Allow') source.allowedFiles.value = [...source.allowedFiles.value, ...files.map(({ path }) => path)];
  return answer === 'Allow';
}
