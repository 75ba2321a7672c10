import { type DataFault, furthestCause } from '../../shared/data/data-file';
import { describeBit, type SchemaPlace } from '../../shared/data/infoset-map';
import { listedProblem } from '../editors/text/listed-problem';
import { showPane } from '../shell/docking';
import type { ListedProblem } from '../workspace/document';
import { openFile } from '../workspace/opening';
import type { DataDocument } from './data-document';
import { DATA_PANE } from './open-data';

/** A choice may have hundreds of branches, and the report above the markup has them all. */
const LISTED_CAUSES = 10;

/** The rows of the Error List for a data document. */
export function problemsOf(document: DataDocument): ListedProblem[] {
  const { source, markup } = document;
  const file = source.snapshot.value.path;
  const checked = markup.checked.value;
  const inMarkup = checked?.problems.map((problem) => listedProblem(file, markup.editor, checked.text, problem)) ?? [];
  return [...failureRows(document, file), ...inMarkup];
}

function failureRows(document: DataDocument, file: string): ListedProblem[] {
  const { failure, outcome } = document.source.reading.value ?? {};
  if (!failure) return [];
  const row = { file, line: 0, column: 0, severity: 'error', id: failure.id } as const;
  if (outcome === 'bad-schema') {
    const reveal = (): void => showSchemaPlace(failure.place);
    return [{ ...row, message: `The schema does not compile: ${failure.message}`, reveal }];
  }
  // Edited markup takes the place of the data that did not parse.
  if (document.dirty.value) return [];
  const causes = failure.causes.length > 0 ? failure.causes.slice(0, LISTED_CAUSES).map(furthestCause) : [];
  return [
    { ...row, message: sentenceOf(failure), reveal: () => showBit(document, failure.bit ?? 0) },
    ...causes.flatMap((cause) =>
      isOnDisk(cause.place) ? { ...row, ...cause.place, id: cause.id, message: sentenceOf(cause) } : [],
    ),
  ];
}

function sentenceOf({ bit = 0, path, message }: DataFault): string {
  return `At ${describeBit(bit)}${path ? `, in ${path}` : ''}: ${message}`;
}

export function isOnDisk(place: SchemaPlace | undefined): place is SchemaPlace {
  return place !== undefined && !place.file.startsWith('builtin:');
}

export function showSchemaPlace(place: SchemaPlace | undefined): void {
  if (isOnDisk(place)) void openFile({ path: place.file }, place);
}

export function showBit({ selection }: DataDocument, bit: number): void {
  showPane(DATA_PANE, { focus: false });
  selection.selectBit(bit);
}
