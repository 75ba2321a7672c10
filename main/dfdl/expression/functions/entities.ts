import { NAMED_CHARACTERS } from '../../../../shared/vocabulary/dfdl/entities';
import { schemaError } from '../errors';
import { type Builders, pure } from './call';

const CHARACTERS: ReadonlyMap<string, string> = new Map([
  ...Array.from(NAMED_CHARACTERS, ([name, code]) => [`%${name};`, String.fromCharCode(code)] as const),
  ['%%', '%'],
]);

const ENTITIES: ReadonlyMap<string, string> = new Map([...CHARACTERS].map(([entity, text]) => [text, entity]));
const CANDIDATE = /%%|%(?:#\d+|#x[\da-fA-F]+|#r[\da-fA-F]{2}|[A-Z][A-Z\d]*[*+]?);/g;
const CHARACTER_CLASS = /^%(?:NL|ES|WSP[*+]?);$/;
const MAX_CODE_POINT = 0x10ffff;

function decodeEntity(entity: string): string {
  if (entity[1] !== '#') return CHARACTERS.get(entity) ?? entity;
  if (entity[2] === 'r') schemaError(`The byte value ${entity} is not a character, so it cannot be decoded`);
  const code = Number(`0${entity.slice(2, -1)}`);
  return code <= MAX_CODE_POINT ? String.fromCodePoint(code) : schemaError(`${entity} is beyond Unicode`);
}

function isEntity(candidate: string): boolean {
  return candidate !== '%%' && (candidate[1] === '#' || CHARACTERS.has(candidate) || CHARACTER_CLASS.test(candidate));
}

export const ENTITY_FUNCTIONS: Builders = {
  'dfdl:encodeDFDLEntities': pure((text: string) => text.replace(/[^!-$&-~]/g, (unit) => ENTITIES.get(unit) ?? unit)),
  'dfdl:decodeDFDLEntities': pure((text: string) => text.replace(CANDIDATE, decodeEntity)),
  'dfdl:containsDFDLEntities': pure((text: string) => text.match(CANDIDATE)?.some(isEntity) ?? false),
};
