import { NAMED_CHARACTERS } from '../../../shared/vocabulary/dfdl/entities';
import { SettingError } from '../values/types';

export type CharacterClass = 'NL' | 'WSP' | 'WSP*' | 'WSP+' | 'ES';

export type LiteralPart =
  | { readonly kind: 'text'; readonly text: string }
  | { readonly kind: 'byte'; readonly value: number }
  | { readonly kind: 'class'; readonly name: CharacterClass };

/** A DFDL string literal with its entities read. */
export interface Literal {
  readonly source: string;
  readonly parts: readonly LiteralPart[];
}

/** What a property allows besides characters. */
export type LiteralFeature = CharacterClass | 'bytes';

export const ALL_FEATURES: readonly LiteralFeature[] = ['NL', 'WSP', 'WSP*', 'WSP+', 'ES', 'bytes'];

/** Longest first. */
export const NEWLINES: readonly string[] = ['\r\n', '\n', '\r', '\u0085', '\u2028'];

export const WHITESPACE: readonly string[] = [
  ...' \t\n\v\f\r\u0085\u00a0\u1680\u180e\u2028\u2029\u202f\u205f\u3000',
  ...Array.from({ length: 11 }, (_, index) => String.fromCharCode(0x2000 + index)),
];

const XML_SPACE = /[ \t\r\n]+/;

function readEntity(entity: string, allowed: readonly LiteralFeature[]): LiteralPart {
  const name = entity.slice(1, -1);
  const isByte = /^#r[0-9a-fA-F]{2}$/.test(name);
  const feature = isByte ? 'bytes' : ALL_FEATURES.find((known) => known === name && known !== 'bytes');
  if (feature && !allowed.includes(feature)) throw new SettingError(`The entity ${entity} is not allowed here.`);
  if (feature === 'bytes') return { kind: 'byte', value: Number.parseInt(name.slice(2), 16) };
  if (feature) return { kind: 'class', name: feature };
  const code = /^#(\d+|x[0-9a-fA-F]+)$/.test(name) ? Number(`0${name.slice(1)}`) : NAMED_CHARACTERS.get(name);
  if (code === undefined || code > 0x10ffff) throw new SettingError(`${entity} is not a DFDL entity.`);
  return { kind: 'text', text: String.fromCodePoint(code) };
}

export function parseLiteral(source: string, allowed: readonly LiteralFeature[]): Literal {
  if (XML_SPACE.test(source)) {
    throw new SettingError(`"${source}" contains white space. Write it as an entity, such as %SP;.`);
  }
  const parts = Array.from(source.matchAll(/%%|%[^%;]*;|%|[^%]+/g), ([token]): LiteralPart => {
    if (token === '%')
      throw new SettingError(`"${source}" has a % that starts no entity. Write %% for a percent sign.`);
    if (token === '%%') return { kind: 'text', text: '%' };
    return token.startsWith('%') ? readEntity(token, allowed) : { kind: 'text', text: token };
  });
  return { source, parts };
}

export function splitList(source: string): string[] {
  return source.split(XML_SPACE).filter((item) => item !== '');
}

export function parseLiteralList(source: string, allowed: readonly LiteralFeature[]): Literal[] {
  return splitList(source).map((item) => parseLiteral(item, allowed));
}

/** The characters of a literal that may hold nothing else. */
export function plainText(source: string): string {
  return outputText(parseLiteral(source, []), '');
}

export function singleCharacter(source: string): string {
  const text = plainText(source);
  if ([...text].length !== 1) throw new SettingError(`"${source}" must be exactly one character.`);
  return text;
}

export function hasClass(literal: Literal, name: CharacterClass): boolean {
  return literal.parts.some((part) => part.kind === 'class' && part.name === name);
}

export function hasBytes(literal: Literal): boolean {
  return literal.parts.some((part) => part.kind === 'byte');
}

export function matchesEmpty(literal: Literal): boolean {
  return literal.parts.every((part) => part.kind === 'class' && (part.name === 'ES' || part.name === 'WSP*'));
}

export function partText(part: LiteralPart, newline: string): string {
  if (part.kind === 'text') return part.text;
  if (part.kind === 'byte') return String.fromCharCode(part.value);
  return { NL: newline, WSP: ' ', 'WSP+': ' ', 'WSP*': '', ES: '' }[part.name];
}

/** What unparsing writes for a literal. */
export function outputText(literal: Literal, newline: string): string {
  return literal.parts.map((part) => partText(part, newline)).join('');
}

export function escapeForRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
}

/** The source of a regular expression for the text that a literal matches. */
export function literalPattern(literal: Literal, ignoreCase: boolean): string {
  const space = `[${WHITESPACE.join('')}]`;
  const classes = { NL: `(?:${NEWLINES.join('|')})`, WSP: space, 'WSP+': `${space}+`, 'WSP*': `${space}*`, ES: '' };
  const character = (text: string): string => {
    const forms = ignoreCase ? caseForms(text) : [text];
    return forms.length === 1 ? escapeForRegExp(text) : `(?:${forms.join('|')})`;
  };
  return literal.parts
    .map((part) => (part.kind === 'class' ? classes[part.name] : Array.from(partText(part, ''), character).join('')))
    .join('');
}

export function caseForms(character: string): string[] {
  const forms = new Set([character, character.toLowerCase(), character.toUpperCase()]);
  return [...forms].filter((form) => form.length === character.length);
}
