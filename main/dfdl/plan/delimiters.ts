import { schemaError } from '../schema/errors';
import { Delimiters, encodeLiteral } from '../text/delimiters';
import { ALL_FEATURES, hasClass, matchesEmpty, NEWLINES, parseLiteralList, plainText } from '../text/literal';
import { SettingError } from '../values/types';
import { encodingOf } from './encoding';
import { propertySetting, textSetting } from './expressions';
import { Setting } from './setting';
import { SharedSettings } from './shared-settings';
import type { ElementTerm, Term } from './term';

export type DelimiterRole = 'initiator' | 'terminator' | 'separator';

const shared = new SharedSettings<Delimiters>();

export function hasDelimiter(term: Term, role: DelimiterRole): boolean {
  return term.properties.get(role).value.trim() !== '';
}

export function delimitersOf(term: Term, role: DelimiterRole): Setting<Delimiters> | undefined {
  if (!hasDelimiter(term, role)) return undefined;
  const property = term.properties.get(role);
  const text = textSetting(term, property);
  const encoding = encodingOf(term);
  const ignoreCase = term.properties.flag('ignoreCase');
  const isScannedFor =
    role === 'terminator' && term.kind === 'element' && term.properties.text('lengthKind') === 'delimited';
  return shared.get([text, encoding, ignoreCase, isScannedFor], () =>
    Setting.combine({ location: property.node.location, property: role }, [text, encoding], (list, known) => {
      const literals = parseLiteralList(list, ALL_FEATURES);
      if (literals.length === 0)
        throw new SettingError('An expression for a delimiter must not return an empty string.');
      for (const literal of literals) {
        if (hasClass(literal, 'ES') && (role === 'separator' || literal.parts.length > 1)) {
          throw new SettingError('%ES; may only stand alone, and in an initiator or a terminator.');
        }
        if (isScannedFor && matchesEmpty(literal)) {
          throw new SettingError(`${literal.source} can be empty, so it cannot end a delimited element.`);
        }
      }
      return new Delimiters(literals, known, ignoreCase);
    }),
  );
}

function readNewline(source: string): string {
  const newline = plainText(source);
  if (!NEWLINES.includes(newline)) throw new SettingError('It must be %CR;, %LF;, %CR;%LF;, %NEL; or %LS;.');
  return newline;
}

export function outputNewlineOf(term: Term): Setting<string> {
  return propertySetting(term, 'outputNewLine', readNewline, 'unparseOnly');
}

/** What `%NL;` is unparsed as. The property is needed only where the first literal has one. */
function newlineFor(term: Term, delimiters: Setting<Delimiters>): Setting<string> {
  const first = delimiters.constant?.literals[0];
  const isNeeded = first ? hasClass(first, 'NL') : term.properties.find('outputNewLine') !== undefined;
  return isNeeded ? outputNewlineOf(term) : Setting.of('');
}

export interface EncodedDelimiter {
  readonly units: Uint8Array;
  readonly unitBits: number;
  readonly alignment: number;
}

const sharedOutput = new SharedSettings<EncodedDelimiter>();

/** What unparsing writes for some literals: the first of them. */
export function outputOf(term: Term, delimiters: Setting<Delimiters>): Setting<EncodedDelimiter> {
  const newlineProperty = term.properties.find('outputNewLine');
  const newlineKey = newlineProperty?.isExpression
    ? textSetting(term, newlineProperty, 'unparseOnly')
    : newlineProperty;
  return sharedOutput.get([delimiters, newlineKey], () =>
    Setting.combine(term, [delimiters, newlineFor(term, delimiters)], ({ literals, encoding }, newline) => {
      if (newline === '' && hasClass(literals[0], 'NL')) term.properties.get('outputNewLine');
      const { unitBits, alignment } = encoding;
      return { units: encodeLiteral(literals[0], encoding, newline), unitBits, alignment };
    }),
  );
}

/** Which of an element's delimiters a representation of it has. */
export interface DelimiterUse {
  readonly initiator: boolean;
  readonly terminator: boolean;
}

export function normalDelimiters(element: ElementTerm): DelimiterUse {
  return { initiator: hasDelimiter(element, 'initiator'), terminator: hasDelimiter(element, 'terminator') };
}

export function delimitersUnder(
  element: ElementTerm,
  policyName: 'emptyValueDelimiterPolicy' | 'nilValueDelimiterPolicy',
): DelimiterUse {
  const normal = normalDelimiters(element);
  if (!normal.initiator && !normal.terminator) return normal;
  const policy = element.properties.choice(policyName, 'none', 'initiator', 'terminator', 'both');
  if (policy === 'both') return normal;
  if (policy !== 'none' && !normal[policy]) {
    const message = `${policyName} is "${policy}", but the element has no ${policy}.`;
    schemaError('delimiter-policy', message, element.location, policyName);
  }
  return { initiator: policy === 'initiator', terminator: policy === 'terminator' };
}
