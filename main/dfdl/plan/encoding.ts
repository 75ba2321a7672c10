import { definedEncoding, type Encoding, findEncoding } from '../io/encoding';
import { encodeLiteral } from '../text/delimiters';
import { parseLiteral } from '../text/literal';
import { SettingError } from '../values/types';
import { textSetting } from './expressions';
import { Setting } from './setting';
import { SharedSettings } from './shared-settings';
import { perTerm, type Term } from './term';

function lookUp(term: Term, name: string): Encoding {
  const definition = term.compilation.plugins
    .flatMap((plugin) => plugin.encodings ?? [])
    .find((candidate) => candidate.name.toUpperCase() === name.toUpperCase());
  if (definition) return definedEncoding(definition);
  const encoding = findEncoding(name);
  if (!encoding) throw new SettingError(`The encoding "${name}" is not known.`);
  if (encoding.characterBits !== 16) return encoding;
  return findEncoding(name, term.properties.choice('utf16Width', 'fixed', 'variable')) as Encoding;
}

const encodings = new SharedSettings<Encoding>();

export const encodingOf = perTerm((term: Term): Setting<Encoding> => {
  const property = term.properties.get('encoding');
  const name = textSetting(term, property);
  return encodings.get([name, term.properties.find('utf16Width')?.value], () =>
    Setting.combine({ location: property.node.location, property: 'encoding' }, [name], (text) =>
      lookUp(term, text.trim()),
    ),
  );
});

/** A property that the specification requires, but that schemas written for Daffodil may leave to a tunable. */
export function tolerated(term: Term, name: string, tunable: string, fallback: string): string {
  const isRequired = term.compilation.schemas.tunables.flag(tunable);
  return isRequired ? term.properties.text(name) : (term.properties.find(name)?.value.trim() ?? fallback);
}

export function rejectsEncodingErrors(term: Term): boolean {
  return tolerated(term, 'encodingErrorPolicy', 'requireEncodingErrorPolicyProperty', 'replace') === 'error';
}

export function isLsbFirst(term: Term): boolean {
  return tolerated(term, 'bitOrder', 'requireBitOrderProperty', '') === 'leastSignificantBitFirst';
}

const fillBytes = new SharedSettings<number>();

export function fillByteOf(term: Term): Setting<number> {
  const property = term.properties.get('fillByte');
  const origin = { location: property.node.location, property: 'fillByte' };
  const raw = /^%#r([0-9a-fA-F]{2});$/.exec(property.value);
  if (raw) return Setting.of(Number.parseInt(raw[1], 16));
  const encoding = encodingOf(term);
  return fillBytes.get([property, encoding], () =>
    Setting.combine(origin, [encoding], (known) => {
      const units = encodeLiteral(parseLiteral(property.value, ['bytes']), known, '');
      if (units.length === 1 && known.unitBits === 8) return units[0];
      throw new SettingError(`"${property.value}" is not a single byte in ${known.name}.`);
    }),
  );
}

/** The fill byte of a term that may never need one, so that a schema without it is refused only if it does. */
export function occasionalFillByteOf(term: Term): Setting<number> {
  return term.properties.find('fillByte') ? fillByteOf(term) : Setting.computed((run) => fillByteOf(term).get(run));
}
