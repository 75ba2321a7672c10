import { randomUUID } from 'node:crypto';
import type { Problem } from '../../shared/checking/problems';
import type { DataContext, MarkupCheck } from '../../shared/data/data-file';
import { describeBit } from '../../shared/data/infoset-map';
import type { Range } from '../../shared/markup/text';
import { type Diagnostic, isError } from '../dfdl/diagnostics';
import { blobFolderOf, deniedFilesIn, mayReadBlob, removeBlobs } from './blobs';
import { compareMarkup } from './compare-markup';
import { type LoadedSchema, loadSchema } from './load-schema';
import { mapInfoset } from './map-infoset';
import { elementAtPath, type MarkupElement, readMarkup, underlineOf } from './markup-tree';
import { type Progress, parseData } from './parse-data';

/** Some markup for a data file. */
export interface Draft {
  readonly context: DataContext;
  readonly xml: string;
}

/** One mistake can put every later element out of step. */
const MAX_PROBLEMS = 200;

/** Validates and unparses markup, then parses the bytes again and compares. Throws if the schema is wrong. */
export async function checkMarkup(draft: Draft, report?: Progress): Promise<MarkupCheck> {
  const { context, xml } = draft;
  report?.('Reading the markup…');
  const markup = readMarkup(xml);
  if ('message' in markup) return { problems: [markup], recomputed: [] };
  const schema = await loadSchema(context.schema);
  report?.('Unparsing…');
  let isDenied = false;
  const mayRead = (file: string): boolean => {
    isDenied ||= !mayReadBlob(context, file);
    return !isDenied;
  };
  const unparsed = schema.processor.unparse({ xml }, { ...schema.options, mayReadBlob: mayRead });
  const faults = unparsed.diagnostics.filter(isError);
  const problems = problemsOf(faults, xml, markup);
  if (isDenied) {
    const deniedFiles = deniedFilesIn(context, markup, elementAtPath(markup, faults.at(-1)?.path ?? '').name);
    return { problems, recomputed: [], deniedFiles };
  }
  if (!unparsed.complete) return { problems, recomputed: [] };

  const proof = prove(draft, markup, unparsed.bytes, schema, report);
  problems.push(...proof.problems.slice(0, MAX_PROBLEMS));
  if (problems.length === 0 && context.schema.validation === 'on') {
    problems.push(...problemsOf(await schema.processor.validateXsd(xml), xml, markup));
  }
  return { ...proof, problems: problems.sort((a, b) => a.from - b.from) };
}

function prove(
  { context, xml }: Draft,
  markup: MarkupElement,
  bytes: Uint8Array,
  { processor, options }: LoadedSchema,
  report?: Progress,
): MarkupCheck {
  const scratch = randomUUID();
  const onProgress = (percent: number): void => report?.(`Parsing the result… ${percent}%`);
  try {
    const parsed = parseData(processor, bytes, { ...options, blobFolder: blobFolderOf(scratch) }, { onProgress });
    const { root, stoppedAt, failure, isCutShort } = parsed;
    if (!root || failure || isCutShort) return { bytes, problems: [unreadable(failure, markup)], recomputed: [] };
    report?.('Comparing…');
    const comparison = compareMarkup(xml, markup, root, (file) => mayReadBlob(context, file));
    return { ...comparison, bytes, map: mapInfoset(root, stoppedAt, markup) };
  } finally {
    removeBlobs(scratch);
  }
}

function problemsOf(faults: readonly Diagnostic[], xml: string, markup: MarkupElement): Problem[] {
  return faults.slice(0, MAX_PROBLEMS).map((fault) => problemOf(fault, xml, markup));
}

function unreadable(failure: Diagnostic | undefined, markup: MarkupElement): Problem {
  let cause = failure;
  while (cause?.causes?.length) [cause] = cause.causes;
  const reason = cause ? `At ${describeBit(cause.bitPosition ?? 0)}: ${cause.message}` : 'It has too many elements.';
  const message = `The data that this makes could not be read back. ${reason}`;
  return {
    ...underlineOf(elementAtPath(markup, cause?.path ?? '')),
    severity: 'error',
    id: 'unreadable-result',
    message,
  };
}

function problemOf(fault: Diagnostic, xml: string, markup: MarkupElement): Problem {
  const { id, path, infosetPosition } = fault;
  const [, message = fault.message, line] = /^(.*) \(line (\d+) of the infoset\)$/s.exec(fault.message) ?? [];
  const isAtCursor = id === 'unexpected-element' || id === 'malformed-infoset';
  const position = line ? { line: Number(line), column: 1 } : isAtCursor ? infosetPosition : undefined;
  if (position) return { ...tagFrom(xml, position), severity: 'error', id, message };
  const element = elementAtPath(markup, path ?? '');
  const isNamed = !path || message.split(/[^\p{L}\p{N}_-]+/u).includes(element.name);
  return { ...underlineOf(element), severity: 'error', id, message: isNamed ? message : `${element.name}: ${message}` };
}

/** The first tag from a place on. */
function tagFrom(xml: string, { line, column }: { line: number; column: number }): Range {
  let offset = 0;
  for (let passed = 1; passed < line; passed++) offset = xml.indexOf('\n', offset) + 1;
  const found = xml.indexOf('<', offset + column - 1);
  const from = found < 0 ? xml.lastIndexOf('<') : found;
  return { from, to: xml.indexOf('>', from) + 1 };
}
