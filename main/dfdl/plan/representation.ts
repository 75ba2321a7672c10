import type { Encoding } from '../io/encoding';
import { schemaError } from '../schema/errors';
import type { Converter } from '../values/types';
import { type BinaryCodec, binaryCodecOf } from './binary-codecs';
import { encodingOf, rejectsEncodingErrors, tolerated } from './encoding';
import type { Setting } from './setting';
import { type ElementTerm, perTerm } from './term';
import { textConverterOf } from './text-converters';

export interface TextRepresentation {
  readonly kind: 'text';
  readonly encoding: Setting<Encoding>;
  readonly rejectsEncodingErrors: boolean;
  /** A string needs none. */
  readonly converter: Setting<Converter<string>> | undefined;
}

/** How a simple element's value is written in the data. */
export type Representation =
  TextRepresentation | { readonly kind: 'binary'; readonly codec: BinaryCodec } | { readonly kind: 'blob' };

function textRepresentation(element: ElementTerm): TextRepresentation {
  const encoding = encodingOf(element);
  if (tolerated(element, 'textBidi', 'requireTextBidiProperty', 'no') !== 'no') {
    schemaError('invalid-property', 'DFDL 1.0 allows only textBidi="no".', element.location, 'textBidi');
  }
  const converter = element.primitive === 'string' ? undefined : textConverterOf(element);
  return { kind: 'text', encoding, converter, rejectsEncodingErrors: rejectsEncodingErrors(element) };
}

export const representationOf = perTerm((element: ElementTerm): Representation => {
  const { primitive, properties } = element;
  if (primitive === 'anyURI') {
    properties.choice('objectKind', 'bytes');
    if (properties.text('lengthKind') !== 'explicit') {
      schemaError('invalid-length', 'A BLOB must have lengthKind "explicit".', element.location, 'lengthKind');
    }
    return { kind: 'blob' };
  }
  const isText =
    primitive === 'string' ||
    (primitive !== 'hexBinary' && properties.choice('representation', 'text', 'binary') === 'text');
  return isText ? textRepresentation(element) : { kind: 'binary', codec: binaryCodecOf(element) };
});
