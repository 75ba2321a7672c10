import type { InfosetSource, UnparseOptions, UnparseResult } from '../api';
import { DfdlError, type Diagnostic, isError } from '../diagnostics';
import { EventCursor, type InfosetCursor, MalformedInfoset } from '../infoset/cursor';
import { jsonEvents, objectEvents } from '../infoset/json-reader';
import { utf8Chunks, wholeText } from '../infoset/utf8-chunks';
import { XmlCursor } from '../infoset/xml-cursor';
import { Output } from '../io/output';
import type { ElementTerm } from '../plan/term';
import { NotYet, ProcessingError } from '../run/errors';
import { describeLimit } from '../run/limits';
import { unexpected } from './element';
import { type Unparser, UnparseState } from './state';

function openCursor(source: InfosetSource, root: ElementTerm): InfosetCursor {
  if ('xml' in source) return new XmlCursor(utf8Chunks(source.xml));
  if ('json' in source) return new EventCursor(jsonEvents(wholeText(source.json), root));
  if ('object' in source) return new EventCursor(objectEvents(source.object, root));
  return new EventCursor('root' in source ? source.events() : source.events);
}

function faultsOf(error: unknown): readonly Diagnostic[] {
  if (error instanceof DfdlError) return error.diagnostics;
  const limit = describeLimit(error);
  if (limit) return [{ kind: 'Unparse Error', id: 'limit-exceeded', message: limit }];
  if (error instanceof ProcessingError) return [{ kind: 'Unparse Error', ...error }];
  if (error instanceof MalformedInfoset)
    return [{ kind: 'Unparse Error', id: 'malformed-infoset', message: error.message }];
  if (!(error instanceof NotYet)) throw error;
  const message = `A delimiter or fill byte needs ${error.awaited}, which is not known at this point. Only content can wait for a later value.`;
  return [{ kind: 'Schema Definition Error', id: 'forward-reference', message }];
}

export function unparseDocument(
  root: ElementTerm,
  unparser: Unparser,
  source: InfosetSource,
  options: UnparseOptions,
): UnparseResult {
  const output = new Output(options.write);
  let cursor: InfosetCursor | undefined;
  let state: UnparseState | undefined;
  let errors: Diagnostic[] = [];
  try {
    cursor = openCursor(source, root);
    state = new UnparseState(root.compilation, options, cursor, output);
    state.evaluateDefaults();
    unparser(state);
    if (cursor.name !== undefined) unexpected(state, 'the end of the infoset', root);
    state.finish();
  } catch (error) {
    errors = faultsOf(error).map((fault) => ({ path: state?.node?.path, infosetPosition: cursor?.where(), ...fault }));
  } finally {
    cursor?.close();
  }
  const { bitLength } = output;
  const complete = errors.length === 0;
  const diagnostics = [...(state?.diagnostics ?? []), ...errors];
  return {
    ok: !diagnostics.some(isError),
    complete,
    bytes: complete ? output.finish() : new Uint8Array(),
    bitLength,
    diagnostics,
  };
}
