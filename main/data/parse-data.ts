import { VIEWING_LIMIT } from '../../shared/data/data-file';
import type { RunOptions } from '../dfdl/api';
import { type Diagnostic, isError } from '../dfdl/diagnostics';
import type { Instance } from '../dfdl/infoset/instance';
import { ParserCompiler } from '../dfdl/parse/compiler';
import { parseDocument } from '../dfdl/parse/document';
import { withInput } from '../dfdl/parse/messages';
import type { Parser, ParseState } from '../dfdl/parse/state';
import { type ElementTerm, perTerm } from '../dfdl/plan/term';
import type { CompiledProcessor } from '../dfdl/processor';

/** Takes a line for the status strip. */
export type Progress = (label: string) => void;

export interface ParseLimits {
  readonly onProgress?: (percent: number) => void;
  readonly maxElements?: number;
}

export interface ParsedData {
  /** Unlike the library's infoset, it leads to each element's declaration. */
  readonly root: Instance | undefined;
  readonly stoppedAt: number;
  readonly failure?: Diagnostic;
  readonly isCutShort?: boolean;
}

const ELEMENTS_PER_REPORT = 1 << 16;
const CUT_SHORT = Symbol('cut short');

/** Parses are synchronous, so there is one at a time. */
let watch: ((state: ParseState) => void) | undefined;

const watchedParserOf = perTerm((root: ElementTerm): Parser => {
  const compiler = new ParserCompiler((term, parser) => {
    if (term.kind !== 'element') return parser;
    return (state) => {
      watch?.(state);
      return parser(state);
    };
  });
  return compiler.term(root);
});

/** Parses data for the window: with progress, without validation, and no further than memory allows. */
export function parseData(
  processor: CompiledProcessor,
  bytes: Uint8Array,
  options: RunOptions,
  { onProgress, maxElements = VIEWING_LIMIT }: ParseLimits = {},
): ParsedData {
  const { root } = processor;
  if (!root.compilation.parses)
    return { root: undefined, stoppedAt: 0, failure: processor.parse(bytes).diagnostics[0] };
  return withInput(bytes, options, (input) => {
    let current: ParseState | undefined;
    let tried = 0;
    let nextCensus = maxElements;
    watch = (state) => {
      current = state;
      if (++tried % ELEMENTS_PER_REPORT === 0) onProgress?.(Math.floor((input.position / 8 / bytes.length) * 100));
      if (tried <= nextCensus || !state.root) return;
      // Much of what was tried may have been backtracked from.
      const room = maxElements - countElements(state.root);
      if (room <= 0) throw CUT_SHORT;
      nextCensus = tried + Math.max(room, maxElements / 10);
    };
    try {
      const result = parseDocument(root, watchedParserOf(root), input, { ...options, validate: false }, true);
      const failure = result.complete ? undefined : result.diagnostics.filter(isError).at(-1);
      return { root: current?.root, stoppedAt: result.endBit, failure };
    } catch (error) {
      if (error !== CUT_SHORT) throw error;
      return { root: current?.root, stoppedAt: input.position, isCutShort: true };
    } finally {
      watch = undefined;
    }
  });
}

/** Hidden elements are not counted. */
export function countElements(node: Instance): number {
  return node.slots ? node.visibleChildren.reduce((count, child) => count + countElements(child), 1) : 1;
}
