import type { Range } from '../markup/text';

/** The replacement of a range by a snippet. */
export interface SnippetEdit extends Range {
  readonly snippet: string;
}

/** A snippet made ready to insert. */
export interface ExpandedSnippet {
  readonly text: string;
  /** Offsets in `text`: the caret goes to the first and Tab visits the rest. There is always one. */
  readonly stops: readonly number[];
}

export interface Indentation {
  /** That of the line on which the snippet starts. */
  readonly base: string;
  readonly unit: string;
}

/** Makes text safe to put in a snippet. */
export function literal(text: string): string {
  return text.replace(/[\\^]/g, '\\$&');
}

export function expandSnippet(snippet: string, indentation: Indentation = { base: '', unit: '  ' }): ExpandedSnippet {
  let text = '';
  const stops: number[] = [];
  for (const [piece] of snippet.matchAll(/\\[\\^]|\n\t*|./gs)) {
    if (piece === '^') stops.push(text.length);
    else if (piece[0] === '\n') text += `\n${indentation.base}${indentation.unit.repeat(piece.length - 1)}`;
    else text += piece[piece.length - 1];
  }
  return { text, stops: stops.length > 0 ? stops : [text.length] };
}
