import { schemaError } from '../schema/errors';
import { hasDelimiter, outputNewlineOf } from './delimiters';
import { fillByteOf } from './encoding';
import { hasRepType } from './enumerations';
import { countSetting } from './expressions';
import { framingOf } from './framing';
import { sequencePlanOf } from './sequence';
import { type ElementTerm, type GroupTerm, isRepresented, type Term } from './term';

function lengthKindOf(term: Term): string | undefined {
  return term.kind === 'element' && !term.calculated && !hasRepType(term)
    ? term.properties.text('lengthKind')
    : undefined;
}

function checkCalculation(element: ElementTerm): void {
  const { properties, declaration, location } = element;
  const names = ['inputValueCalc', 'outputValueCalc'].filter((name) => properties.findLocal(name));
  if (names.length === 0) return;
  const refuse = (rule: string): never =>
    schemaError('invalid-calculation', `An element with ${names[0]} ${rule}.`, location, names[0]);
  if (names.length > 1) refuse('cannot also have outputValueCalc');
  if (element.group) refuse('must have a simple type');
  if (element.occursCountKind) refuse('cannot be optional or an array');
  if (declaration.attributes.has('default') || declaration.attributes.has('fixed')) {
    const message = `The default or fixed value of an element with ${names[0]} is never used.`;
    element.compilation.schemas.warn('ignoreDFDLProperty', message, element.node);
  }
  if (!properties.get(names[0]).isExpression) refuse('needs an expression in braces');
}

function checkOccurrences({ occursCountKind, minOccurs, maxOccurs, group, location }: ElementTerm): void {
  const refuse = (message: string): never => schemaError('invalid-occurrences', message, location, 'occursCountKind');
  if (occursCountKind === 'fixed' && minOccurs !== maxOccurs)
    refuse('occursCountKind "fixed" needs minOccurs equal to maxOccurs.');
  if (occursCountKind === 'stopValue' && group) refuse('Only a simple element can have occursCountKind "stopValue".');
}

function checkDirection({ properties, compilation, location }: ElementTerm): void {
  const policy = properties.find('parseUnparsePolicy')?.value ?? 'both';
  if ((policy === 'parseOnly' && compilation.unparses) || (policy === 'unparseOnly' && compilation.parses)) {
    schemaError(
      'parse-unparse-policy',
      `This element is ${policy}, but the root is not.`,
      location,
      'parseUnparsePolicy',
    );
  }
}

/** A wrong value is an error where the element itself gives it, even if nothing comes to need it. */
function checkOwnProperties(element: ElementTerm): void {
  const { properties, calculated, compilation } = element;
  if (calculated) return;
  if (!element.occursCountKind && properties.findLocal('occursCount'))
    countSetting(element, 'occursCount', 'parseOnly');
  if (!compilation.unparses) return;
  if (properties.findLocal('fillByte')) fillByteOf(element);
  if (properties.findLocal('outputNewLine')) outputNewlineOf(element);
}

/** Refuses an `endOfParent` element in a term where something stands between it and the end of its box. */
function checkEndOfParent(term: Term, obstacle: string | undefined): void {
  if (term.kind === 'element') {
    if (lengthKindOf(term) !== 'endOfParent') return;
    const hasTail = hasDelimiter(term, 'terminator') || framingOf(term).trailingSkip > 0;
    const reason =
      obstacle ?? (hasTail ? 'it has a terminator or a trailing skip' : term.isArray ? 'it is an array' : undefined);
    if (reason)
      schemaError('end-of-parent', `This element cannot have lengthKind "endOfParent": ${reason}.`, term.location);
    return;
  }
  const isBox = term.kind === 'choice' && term.properties.text('choiceLengthKind') === 'explicit';
  const inherited = isBox ? undefined : (obstacle ?? groupObstacle(term));
  const represented = term.children.filter(isRepresented);
  represented.forEach((child, index) => {
    const isLast = term.kind === 'choice' || index === represented.length - 1;
    checkEndOfParent(child, isLast ? inherited : 'it is not last in its parent');
  });
}

function groupObstacle(group: GroupTerm): string | undefined {
  const { terminator, trailingSkip } = framingOf(group);
  if (terminator || trailingSkip > 0) return `its ${group.kind} has a terminator or a trailing skip`;
  if (group.kind === 'choice') return undefined;
  const { separation, floating } = sequencePlanOf(group);
  if (separation?.position === 'postfix') return 'its sequence has a postfix separator';
  return floating.length > 0 ? 'the members of its sequence are not in a fixed order' : undefined;
}

/** The specification's rules that no one property's reader checks. */
export function checkElement(element: ElementTerm): void {
  checkCalculation(element);
  checkOccurrences(element);
  checkDirection(element);
  checkOwnProperties(element);
  const lengthKind = lengthKindOf(element);
  if (!element.parent) checkEndOfParent(element, undefined);
  if (element.group) {
    // The root ends with the data, whatever its own length kind.
    const isBox = !element.parent || (lengthKind !== 'implicit' && lengthKind !== 'delimited');
    checkEndOfParent(element.group, isBox ? undefined : 'its parent has no length of its own');
  }
  if (lengthKind === 'delimited' && framingOf(element).trailingSkip > 0 && !hasDelimiter(element, 'terminator')) {
    schemaError(
      'invalid-length',
      'A delimited element with a trailingSkip needs a terminator.',
      element.location,
      'trailingSkip',
    );
  }
}
