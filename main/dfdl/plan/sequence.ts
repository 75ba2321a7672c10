import { schemaError } from '../schema/errors';
import type { Delimiters } from '../text/delimiters';
import { delimitersOf, delimitersUnder, hasDelimiter } from './delimiters';
import { tolerated } from './encoding';
import { enumerationOf, hasRepType } from './enumerations';
import { framingOf } from './framing';
import { lengthOf } from './length';
import type { Setting } from './setting';
import { type ElementTerm, type GroupTerm, isRepresented, perTerm, type Term } from './term';

export interface Separation {
  readonly separator: Setting<Delimiters>;
  readonly position: 'infix' | 'prefix' | 'postfix';
  readonly policy: 'never' | 'anyEmpty' | 'trailingEmpty' | 'trailingEmptyStrict';
}

export interface SequencePlan {
  readonly separation: Separation | undefined;
  /** The members that may come out of order in the data: all of an unordered sequence's, or the floating ones. */
  readonly floating: readonly ElementTerm[];
  /** The members from this index on are potentially trailing: they may be left out with their separators. */
  readonly firstTrailing: number;
}

function hasSyntax(term: Term): boolean {
  const { leadingSkip, trailingSkip, initiator, terminator } = framingOf(term);
  const isNeeded = (delimiter: Setting<Delimiters> | undefined): boolean => delimiter?.constant?.matchesEmpty === false;
  return leadingSkip > 0 || trailingSkip > 0 || isNeeded(initiator) || isNeeded(terminator);
}

/** Whether a term can take up no data at all. */
const canBeEmpty: (term: Term) => boolean = perTerm((term: Term): boolean => {
  if (term.kind !== 'element') {
    if (hasSyntax(term)) return false;
    return term.kind === 'choice' ? term.children.some(canBeEmpty) : term.children.every(canBeEmpty);
  }
  if (term.calculated || term.minOccurs === 0 || term.nillable) return true;
  if (term.occursCountKind === 'parsed' || term.occursCountKind === 'expression') return true;
  if (hasRepType(term)) return canBeEmpty(enumerationOf(term).stored);
  const length = lengthOf(term);
  if (length.kind === 'prefixed' || (length.kind === 'specified' && length.count.constant)) return false;
  if (term.group) return !hasSyntax(term) && canBeEmpty(term.group);
  const { initiator, terminator } = delimitersUnder(term, 'emptyValueDelimiterPolicy');
  return !hasSyntax(term) || !(initiator || terminator);
});

function isPotentiallyTrailing(term: Term): boolean {
  if (term.kind === 'element') return term.calculated || (term.occursCountKind !== undefined && canBeEmpty(term));
  return !hasSyntax(term) && term.children.every(isPotentiallyTrailing);
}

function isFloating(term: Term): term is ElementTerm {
  return (
    term.kind === 'element' &&
    !term.calculated &&
    tolerated(term, 'floating', 'requireFloatingProperty', 'no') === 'yes'
  );
}

export function refuseFloating({ children }: GroupTerm): void {
  const member = children.find(isFloating);
  if (member)
    schemaError('invalid-floating', 'Only a member of an ordered sequence can float.', member.location, 'floating');
}

function floatingMembers(sequence: GroupTerm, isUnordered: boolean): ElementTerm[] {
  const { children, location } = sequence;
  const refuse = (message: string, at = location): never => schemaError('invalid-unordered', message, at);
  if (isUnordered) refuseFloating(sequence);
  else if (!children.some(isFloating)) return [];
  if (children.length === 0) refuse('An unordered sequence needs at least one member.');
  const elements = children.map((child) =>
    child.kind === 'element'
      ? child
      : refuse('Only elements can be unordered, or be beside a floating one.', child.location),
  );
  const floating = isUnordered ? elements : elements.filter(isFloating);
  const names = new Set<string>();
  for (const { name, namespace, occursCountKind, location: at } of floating) {
    if (occursCountKind && occursCountKind !== 'parsed')
      refuse(`Element ${name} needs occursCountKind "parsed" here.`, at);
    if (names.has(`{${namespace}}${name}`))
      refuse(`Two members that can come in any order are both named ${name}.`, at);
    names.add(`{${namespace}}${name}`);
  }
  return floating;
}

function checkPositional({ children }: GroupTerm, { policy }: Separation): void {
  const represented = children.filter(isRepresented);
  represented.forEach((member, index) => {
    if (member.kind !== 'element' || member.occursCountKind !== 'implicit' || Number.isFinite(member.maxOccurs)) return;
    if (policy === 'never' || (policy !== 'anyEmpty' && !represented.slice(index + 1).every(isPotentiallyTrailing))) {
      const rule = policy === 'never' ? 'cannot be' : 'can only be the last member';
      const message = `An unbounded array with occursCountKind "implicit" ${rule} under separatorSuppressionPolicy "${policy}".`;
      schemaError('unbounded-positional', message, member.location, 'separatorSuppressionPolicy');
    }
  });
}

export function refuseUninitiated({ location }: Term): never {
  const message = 'Under initiatedContent="yes", every member needs an initiator that cannot be empty.';
  return schemaError('initiated-content', message, location, 'initiator');
}

/** The specification makes this an error, but Daffodil lets it pass. */
function warnOfLostInitiator({ properties, nillable, compilation, node }: ElementTerm): void {
  for (const name of ['emptyValueDelimiterPolicy', ...(nillable ? ['nilValueDelimiterPolicy'] : [])]) {
    const policy = properties.find(name)?.value;
    if (policy !== 'none' && policy !== 'terminator') continue;
    const message = `${name}="${policy}" drops the initiator that initiatedContent="yes" relies on.`;
    compilation.schemas.warn('initiatorMayBeMissing', message, node);
  }
}

export function hasInitiatedContent(group: GroupTerm): boolean {
  if (group.children.length === 0 || !group.properties.flag('initiatedContent')) return false;
  for (const child of group.children) {
    const isInitiated = isRepresented(child) && hasDelimiter(child, 'initiator');
    if (!isInitiated || framingOf(child).initiator?.constant?.matchesEmpty) refuseUninitiated(child);
    if (child.kind === 'element') warnOfLostInitiator(child);
  }
  return true;
}

export const sequencePlanOf = perTerm((sequence: GroupTerm): SequencePlan => {
  const { properties, children } = sequence;
  const isUnordered = properties.choice('sequenceKind', 'ordered', 'unordered') === 'unordered';
  const floating = floatingMembers(sequence, isUnordered);
  const separator = delimitersOf(sequence, 'separator');
  if (!separator) return { separation: undefined, floating, firstTrailing: children.length };
  const separation: Separation = {
    separator,
    position: properties.choice('separatorPosition', 'infix', 'prefix', 'postfix'),
    policy: isUnordered
      ? 'anyEmpty'
      : properties.choice('separatorSuppressionPolicy', 'never', 'anyEmpty', 'trailingEmpty', 'trailingEmptyStrict'),
  };
  checkPositional(sequence, separation);
  let firstTrailing = children.length;
  while (firstTrailing > 0 && isPotentiallyTrailing(children[firstTrailing - 1])) firstTrailing--;
  return { separation, floating, firstTrailing };
});

/** Whether a member's separator goes when the member takes up no data. For an element, this is about optional occurrences. */
export function suppressionOf(sequence: GroupTerm, index: number): 'never' | 'always' | 'trailing' {
  const { separation, firstTrailing } = sequencePlanOf(sequence);
  const member = sequence.children[index];
  if (member.kind === 'element') {
    if (member.occursCountKind === 'parsed') return 'always';
    if (member.occursCountKind !== 'implicit') return 'never';
  } else if (!canBeEmpty(member)) return 'never';
  if (!separation || separation.policy === 'anyEmpty') return 'always';
  return separation.policy !== 'never' && index >= firstTrailing ? 'trailing' : 'never';
}
