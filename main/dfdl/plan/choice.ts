import type { Run } from '../run/run';
import { schemaError } from '../schema/errors';
import { plainText, splitList } from '../text/literal';
import { parseLexical } from '../values/lexical';
import { type Integer, Invalid } from '../values/types';
import { type IntegerRange, rangeLookup, readRanges } from './enumerations';
import { textSetting } from './expressions';
import { hasInitiatedContent, refuseFloating } from './sequence';
import { interpret } from './setting';
import { type GroupTerm, perTerm } from './term';

export interface ChoicePlan {
  /** The fixed length under `choiceLengthKind="explicit"`. */
  readonly bits: number | undefined;
}

export const choicePlanOf = perTerm((choice: GroupTerm): ChoicePlan => {
  const { children, properties, location } = choice;
  if (children.length === 0) schemaError('empty-choice', 'A choice needs at least one branch.', location);
  refuseFloating(choice);
  for (const branch of children) {
    if (branch.kind !== 'element') continue;
    if (branch.isOptional) schemaError('invalid-branch', 'A branch of a choice cannot be optional.', branch.location);
    if (branch.calculated)
      schemaError('invalid-branch', 'A branch of a choice cannot have inputValueCalc.', branch.location);
  }
  const isExplicit = properties.choice('choiceLengthKind', 'implicit', 'explicit') === 'explicit';
  return { bits: isExplicit ? properties.integer('choiceLength') * 8 : undefined };
});

export interface Dispatch {
  key(run: Run): string;
  /** The index of the branch for a key. */
  branchFor(key: string): number | undefined;
}

function integerKey(key: string): Integer | undefined {
  const value = parseLexical('integer', key);
  return value instanceof Invalid ? undefined : (value as Integer);
}

export function dispatchOf(choice: GroupTerm): Dispatch | undefined {
  const property = choice.properties.findLocal('choiceDispatchKey');
  if (!property) return undefined;
  const refuse = (message: string, at = choice.location): never => schemaError('invalid-dispatch', message, at);
  if (hasInitiatedContent(choice)) refuse('A choice cannot have both choiceDispatchKey and initiatedContent="yes".');
  const byKey = new Map<string, number>();
  const ranges: IntegerRange<number>[] = [];
  choice.children.forEach((branch, index) => {
    const keys = splitList(branch.properties.findLocal('choiceBranchKey')?.value ?? '');
    const own = readRanges(branch.properties.findLocal('choiceBranchKeyRanges')?.value ?? '', index, branch.node);
    if (keys.length + own.length === 0)
      refuse('With choiceDispatchKey, every branch needs a choiceBranchKey.', branch.location);
    for (const key of interpret(branch, () => keys.map(plainText))) {
      if (byKey.has(key)) refuse(`The choiceBranchKey "${key}" is used more than once.`, branch.location);
      byKey.set(key, index);
    }
    ranges.push(...own);
  });
  const inRanges = rangeLookup(ranges);
  const byRange = (key: string): number | undefined => {
    const integer = ranges.length > 0 ? integerKey(key) : undefined;
    return integer === undefined ? undefined : inRanges(integer);
  };
  for (const key of byKey.keys())
    if (byRange(key) !== undefined) refuse(`The choiceBranchKey "${key}" is also in a range.`);
  const setting = textSetting(choice, property, 'parseOnly');
  return {
    key: (run) => setting.get(run) || refuse('The choiceDispatchKey is an empty string.'),
    branchFor: (key) => byKey.get(key) ?? byRange(key),
  };
}
