import { DfdlError } from '../diagnostics';
import { compilePattern } from '../patterns/pattern';
import { encodingOf, isLsbFirst, rejectsEncodingErrors } from '../plan/encoding';
import { expressionSetting, siteOf, valueSetting } from '../plan/expressions';
import { interpret } from '../plan/setting';
import type { Term } from '../plan/term';
import { newInstancesOf, setVariablesOf } from '../plan/variables';
import { ProcessingError } from '../run/errors';
import type { Assertion } from '../schema/statements';
import { NO_MATCH } from '../text/delimiters';
import { inOrder, type Parser, type ParseState } from './state';

function testOf(term: Term, { testKind, test, node }: Assertion): (state: ParseState) => boolean {
  if (testKind === 'expression') {
    const result = expressionSetting(siteOf(term, node, 'parseOnly'), test, 'boolean');
    return (state) => result.get(state) as boolean;
  }
  if (term.properties.find('leadingSkip')?.value.trim().match(/[1-9]/)) {
    const message = 'A pattern test reads from before the leadingSkip, so the specification does not allow both.';
    term.compilation.schemas.warn('patternBeforeSkip', message, node);
  }
  const pattern = interpret(node, () => compilePattern(test, node.location));
  const encoding = encodingOf(term);
  const rejectsErrors = rejectsEncodingErrors(term);
  const readsLsbFirst = isLsbFirst(term);
  const maxCharacters = term.compilation.schemas.tunables.number('maximumRegexMatchLengthInCharacters');
  return (state) => {
    const { input } = state;
    const { position, lsbFirst } = input;
    const known = encoding.get(state);
    const isReady = state.prepare(known.alignment, readsLsbFirst, node.location);
    const end = isReady ? state.patterns.match(input, known, pattern, maxCharacters) : NO_MATCH;
    if (end !== NO_MATCH && rejectsErrors && !known.isValid(input.units(input.position, end, known.unitBits)))
      throw new ProcessingError('malformed-text', `The data is not valid ${known.name}.`, node.location);
    input.position = position;
    input.lsbFirst = lsbFirst;
    return end !== NO_MATCH;
  };
}

function assertionParser(term: Term, assertion: Assertion, kind: 'assertion' | 'discriminator'): Parser {
  const { node, message, test, recoverable } = assertion;
  const holds = testOf(term, assertion);
  const id = `${kind}-failed`;
  const standard = `The ${kind} ${test.trim().replace(/\s+/g, ' ')} does not hold.`;
  const custom = message === undefined ? undefined : valueSetting(siteOf(term, node, 'parseOnly'), message, 'string');
  const messageIn = (state: ParseState): string => {
    try {
      return (custom?.get(state) as string | undefined) ?? standard;
    } catch (error) {
      if (error instanceof ProcessingError) return `${standard} Its message failed too: ${error.message}`;
      throw error;
    }
  };
  return (state) => {
    if (holds(state)) {
      if (kind === 'discriminator') state.discriminate();
    } else if (recoverable) state.invalid(id, messageIn(state), node.location, state.node, state.storedPosition());
    else return state.fail(node.location, id, messageIn(state));
    return true;
  };
}

/** A term's asserts or discriminator of one kind. Patterns are tested before the term, and expressions after it. */
export function assertionsParser(term: Term, testKind: Assertion['testKind']): Parser | undefined {
  const { asserts, discriminator } = term.statements;
  if (discriminator)
    return discriminator.testKind === testKind ? assertionParser(term, discriminator, 'discriminator') : undefined;
  return inOrder(
    ...asserts.filter((one) => one.testKind === testKind).map((one) => assertionParser(term, one, 'assertion')),
  );
}

/** A discriminator is tested even after its term has failed, and may then rule out going back. */
export function discriminatingOnFailure(term: Term, body: Parser): Parser {
  const { discriminator } = term.statements;
  if (discriminator?.testKind !== 'expression' || term.kind === 'element' || term.children.length === 0) return body;
  const test = assertionParser(term, discriminator, 'discriminator');
  return (state) => {
    const { node, variables, uncertainty } = state;
    if (state.attempt(body)) return true;
    if (state.uncertainty !== uncertainty) return false;
    const { failure } = state;
    Object.assign(state, { node, variables });
    try {
      state.attempt(test);
    } catch (error) {
      // It may refer to what the failure left without a value.
      if (!(error instanceof DfdlError)) throw error;
    }
    state.failure = failure;
    return false;
  };
}

export function setVariablesParser(term: Term): Parser | undefined {
  const parsers = setVariablesOf(term, 'parseOnly').map(
    ({ variable, value, node }): Parser =>
      (state) => {
        state.setVariable(variable, value.get(state), node.location);
        return true;
      },
  );
  return inOrder(...parsers);
}

export function withNewInstances(term: Term, body: Parser): Parser {
  const instances = newInstancesOf(term, 'parseOnly');
  if (instances.length === 0) return body;
  return (state) => {
    const outer = state.variables;
    for (const { variable, value } of instances) {
      const cell = outer[variable.index].renew();
      if (value) cell.value = value.get(state);
      state.useInstance(variable, cell);
    }
    if (!body(state)) return false;
    state.variables = outer;
    return true;
  };
}
