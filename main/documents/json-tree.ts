import { type Node, type ParseError, parseTree, printParseErrorCode, visit } from 'jsonc-parser';
import { fileErrorAt } from './file-error';
import { MAX_NESTING } from './limits';

/** Reads JSON that may have comments and trailing commas. */
export function readJsonTree(source: { readonly path: string; readonly text: string }): Node {
  let depth = 0;
  const enter = (offset: number): void => {
    if (++depth > MAX_NESTING) {
      throw fileErrorAt('limit-exceeded', source, offset, `The JSON is nested more than ${MAX_NESTING} levels deep.`);
    }
  };
  const leave = (): void => void depth--;
  visit(source.text, { onObjectBegin: enter, onArrayBegin: enter, onObjectEnd: leave, onArrayEnd: leave });

  const errors: ParseError[] = [];
  const root = parseTree(source.text, errors, { allowTrailingComma: true });
  if (root && errors.length === 0) return root;
  const [first] = errors;
  const words =
    first && source.text.trim() ? printParseErrorCode(first.error).replace(/\B[A-Z]/g, ' $&') : 'it is empty';
  throw fileErrorAt('malformed-file', source, first?.offset ?? 0, `This is not JSON: ${words.toLowerCase()}.`);
}
