import { choicePlanOf, type Dispatch, dispatchOf } from '../plan/choice';
import { hasInitiatedContent } from '../plan/sequence';
import type { GroupTerm, Term } from '../plan/term';
import { quote } from '../run/errors';
import { parseWithin, skipTo } from './box';
import type { ParserCompiler } from './compiler';
import type { Failure } from './failure';
import { occurrencesParser } from './occurrences';
import { Outcome } from './separators';
import type { Parser } from './state';

function branchParser(branch: Term, compiler: ParserCompiler, isInitiatedContent: boolean): Parser {
  const parser = compiler.term(branch, isInitiatedContent);
  if (branch.kind !== 'element' || branch.occursCountKind === undefined) return parser;
  const occurrences = occurrencesParser(branch, parser, undefined);
  return (state) => occurrences(state, undefined, false) !== Outcome.Failed;
}

function dispatchingParser({ location }: GroupTerm, dispatch: Dispatch, branches: readonly Parser[]): Parser {
  return (state) => {
    const key = dispatch.key(state);
    const index = dispatch.branchFor(key);
    if (index !== undefined) return branches[index](state);
    return state.fail(location, 'unknown-branch-key', `No branch of the choice has the key ${quote(key)}.`);
  };
}

function speculativeParser({ children, location }: GroupTerm, branches: readonly Parser[]): Parser {
  return (state) => {
    let failures: Failure[] | undefined;
    for (let index = 0; index < branches.length; index++) {
      const mark = state.mark(children[index], index === branches.length - 1);
      if (state.attempt(branches[index])) {
        state.commit(mark);
        return true;
      }
      if (mark.isResolved) return false;
      failures ??= [];
      failures.push(state.failure as Failure);
      state.rewind(mark);
      mark.node.clear(children[index]);
    }
    return state.fail(location, 'no-branch', 'No branch of the choice matches the data.', undefined, failures);
  };
}

export function choiceParser(choice: GroupTerm, compiler: ParserCompiler): Parser {
  const { bits } = choicePlanOf(choice);
  const isInitiatedContent = hasInitiatedContent(choice);
  const branches = choice.children.map((branch) => branchParser(branch, compiler, isInitiatedContent));
  const dispatch = dispatchOf(choice);
  const parser = dispatch ? dispatchingParser(choice, dispatch, branches) : speculativeParser(choice, branches);
  if (bits === undefined) return parser;
  return (state) => {
    const end = state.input.position + bits;
    return parseWithin(state, end, parser, choice) && skipTo(state, end, choice);
  };
}
