import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { Problem, QuickFix } from '../../shared/checking/problems';
import type { Recomputed } from '../../shared/data/data-file';
import type { Instance } from '../dfdl/infoset/instance';
import { textOf } from '../dfdl/infoset/tree';
import { escapeText } from '../dfdl/infoset/xml-writer';
import { shortened } from '../dfdl/run/errors';
import { valuesEqual } from '../dfdl/values/compare';
import { parseLexical } from '../dfdl/values/lexical';
import { Invalid } from '../dfdl/values/types';
import { isFile } from '../documents/disk';
import { blobFileOf } from './blobs';
import { isComputed } from './computed';
import { type MarkupElement, underlineOf } from './markup-tree';
import { pairChildren } from './pairing';

export interface Comparison {
  readonly problems: Problem[];
  readonly recomputed: Recomputed[];
}

const SHOWN_CHARACTERS = 60;

/** Compares markup with the infoset that its bytes parse to. The markup must have been unparsed without error. */
export function compareMarkup(
  xml: string,
  markup: MarkupElement,
  root: Instance,
  mayRead: (file: string) => boolean,
): Comparison {
  const found: Comparison = { problems: [], recomputed: [] };
  const complain = (at: MarkupElement, id: string, message: string, fixes?: QuickFix[]): void => {
    found.problems.push({ ...underlineOf(at), severity: 'error', id, message, fixes });
  };

  const compareValue = (written: MarkupElement, parsed: Instance): void => {
    if (holdsValue(written, parsed, mayRead)) return;
    const { name } = written;
    const value = textOf(parsed) ?? '';
    if (isComputed(parsed.declaration) && !written.nil && !parsed.nil) {
      found.recomputed.push({
        ...fillingOf(xml, written, value),
        name,
        start: written.from,
        oldValue: written.text,
        value,
      });
      return;
    }
    const [wanted, got] = [show(written.text, written.nil), show(value, parsed.nil)];
    const message = `The schema cannot write ${name} as ${wanted}: it would be read back as ${got}.${adviceOn(written, parsed)}`;
    const isPlain = !written.nil && !parsed.nil && parsed.declaration.primitive !== 'anyURI';
    const fixes = isPlain ? [{ title: `Change to ${got}`, changes: [fillingOf(xml, written, value)] }] : undefined;
    complain(written, 'value-changes', message, fixes);
  };

  const compare = (element: MarkupElement, node: Instance): void => {
    if (!node.slots || element.nil || node.nil) {
      compareValue(element, node);
      return;
    }
    for (const { written, parsed } of pairChildren(element.children, node.visibleChildren)) {
      if (written && parsed) compare(written, parsed);
      else if (written) complain(written, 'element-lost', `${written.name} would not be read back from the data.`);
      else if (parsed && !isComputed(parsed.declaration)) {
        const message = `${element.name} would be read back with ${parsed.declaration.name}, which it lacks here.`;
        complain(element, 'element-gained', message);
      }
    }
  };
  compare(markup, root);
  return found;
}

function holdsValue(written: MarkupElement, parsed: Instance, mayRead: (file: string) => boolean): boolean {
  const { primitive } = parsed.declaration;
  if (written.nil || parsed.nil || !primitive || parsed.value === undefined) return written.nil === parsed.nil;
  if (primitive === 'string') return written.text === parsed.value;
  const value = parseLexical(primitive, written.text);
  if (value instanceof Invalid) return false;
  const isBlob = primitive === 'anyURI' && !isComputed(parsed.declaration);
  if (!isBlob) return valuesEqual(primitive, value, parsed.value);
  // What was unparsed as a string may be read back as a BLOB of the same name.
  const file = blobFileOf(written.text);
  if (file === undefined || !mayRead(file) || !isFile(file)) return false;
  return readFileSync(file).equals(readFileSync(fileURLToPath(parsed.value as string)));
}

function adviceOn({ text }: MarkupElement, parsed: Instance): string {
  const { primitive, properties, compilation } = parsed.declaration;
  const isRounded =
    /^(decimal|float|double)$/.test(primitive ?? '') &&
    properties.find('representation')?.value === 'text' &&
    /\.\d*#+(;|$)/.test(properties.find('textNumberPattern')?.value ?? '') &&
    (text.split('.')[1]?.length ?? 0) > (textOf(parsed)?.split('.')[1]?.length ?? 0);
  return isRounded && !compilation.schemas.tunables.flag('keepFractionDigits')
    ? ' The tunable keepFractionDigits=true writes every digit.'
    : '';
}

/** The change that gives an element a value, even if it is written as `<name/>`. */
function fillingOf(xml: string, element: MarkupElement, value: string): { from: number; to: number; insert: string } {
  const { from, contentFrom, contentTo, to } = element;
  if (contentTo < to) return { from: contentFrom, to: contentTo, insert: escapeText(value) };
  const [qualifiedName] = xml.slice(from + 1, to).split(/[\s/]/);
  return { from: to - '/>'.length, to, insert: `>${escapeText(value)}</${qualifiedName}>` };
}

function show(text: string, nil: boolean): string {
  if (nil) return 'nil';
  return JSON.stringify(shortened(text, SHOWN_CHARACTERS));
}
