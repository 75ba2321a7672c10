import { fromXmlSafe } from '../infoset/xml-characters';
import { compileXsdPattern, type Pattern } from '../patterns/pattern';
import { SettingError } from '../values/types';
import { schemaError } from './errors';
import type { XmlNode } from './xml';

const patterns = new WeakMap<XmlNode, Pattern>();

/** The expression of an `xs:pattern`. One that is malformed is a Schema Definition Error. */
export function patternOf(facet: XmlNode): Pattern {
  try {
    // XML cannot hold most control characters, so a schema writes them as an infoset does.
    const pattern =
      patterns.get(facet) ?? compileXsdPattern(fromXmlSafe(facet.attributes.get('value') ?? ''), facet.location);
    patterns.set(facet, pattern);
    return pattern;
  } catch (error) {
    if (!(error instanceof SettingError)) throw error;
    return schemaError('invalid-facet', `${error.message}. A pattern facet has the syntax of XSD.`, facet.location);
  }
}
