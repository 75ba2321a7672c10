import { closeSync, mkdirSync, openSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { CHUNK_BYTES } from '../io/source';
import { framingOf } from '../plan/framing';
import type { ElementTerm } from '../plan/term';
import { boundaryOf, NOT_FOUND } from './boundary';
import type { Parser, ParseState } from './state';

function createBlobFile(folder: string): { file: string; fd: number } {
  mkdirSync(folder, { recursive: true });
  for (;;) {
    const file = join(resolve(folder), `tagwright-${Math.random().toString(36).slice(2)}.blob`);
    try {
      return { file, fd: openSync(file, 'wx', 0o600) };
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
    }
  }
}

function copyTo(fd: number, state: ParseState, end: number): boolean {
  const { input } = state;
  while (input.position < end) {
    const next = Math.min(end, input.position + CHUNK_BYTES * 8);
    if (!input.reaches(next)) return false;
    writeFileSync(fd, input.units(input.position, next));
    input.position = next;
    state.releaseInput();
  }
  return true;
}

/** Copies an element's bytes to a file piece by piece, and gives the element the file's URI. */
export function blobParser(element: ElementTerm): Parser {
  const { location } = element;
  const { lsbFirst } = framingOf(element);
  const boundary = boundaryOf(element);
  return (state) => {
    const end = state.useBitOrder(lsbFirst, location) ? boundary(state) : NOT_FOUND;
    if (end === NOT_FOUND) return false;
    const { content, value } = state.node.measure();
    content.bits = end - state.input.position;
    value.bits = content.bits;
    const { file, fd } = createBlobFile(state.options.blobFolder ?? tmpdir());
    const remove = (): void => rmSync(file, { force: true });
    let isCopied = false;
    try {
      isCopied = copyTo(fd, state, end);
    } finally {
      closeSync(fd);
      if (!isCopied) remove();
    }
    if (!isCopied) return state.tooShort(end - state.input.position, location);
    state.onBacktrack(remove);
    state.node.value = pathToFileURL(file).href;
    return true;
  };
}
