import { SaxesParser } from 'saxes';
import type { Problem } from '../../shared/checking/problems';
import type { Range } from '../../shared/markup/text';
import { MAX_NESTING } from '../documents/limits';
import { MAX_DIAGNOSTICS } from './diagnostic-cap';

/** A text with fewer open tags may only have lost its end tags, and a full check can list them all. */
const HOPELESS_DEPTH = MAX_DIAGNOSTICS;
/** A shorter text is checked in full in about a second, however deep it is. */
const LONG_TEXT = 200_000;
const STOP = Symbol('stop');

export function tooDeep(name: Range): Problem {
  const message = `The XML is nested more than ${MAX_NESTING} levels deep, and so is not validated.`;
  return { ...name, severity: 'error', id: 'limit-exceeded', message };
}

/** Finds XML that is far too deep to validate, in a fraction of the time that a full check would take to say so. */
export function hopelessDepth(text: string): Problem | undefined {
  if (text.length < LONG_TEXT) return undefined;
  const parser = new SaxesParser({ position: false });
  let depth = 0;
  let first: Range | undefined;
  parser.on('opentag', ({ name }) => {
    if (++depth > MAX_NESTING && !first) {
      const from = text.lastIndexOf('<', parser.position - 1) + 1;
      first = { from, to: from + name.length };
    }
    if (depth > HOPELESS_DEPTH) throw STOP;
  });
  parser.on('closetag', () => void depth--);
  parser.on('error', () => {
    throw STOP;
  });
  try {
    parser.write(text);
  } catch (error) {
    if (error !== STOP) throw error;
  }
  return first && depth > HOPELESS_DEPTH ? tooDeep(first) : undefined;
}
