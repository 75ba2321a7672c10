import { XmlDocument, XsdValidator } from 'libxml2-wasm';
import { xsdVocabulary } from '../xsd-vocabulary';

export const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';

export function schema(body, attributes = '') {
  return `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" ${attributes}>${body}</xs:schema>`;
}

export function vocabularyOf(text, options?) {
  return xsdVocabulary([{ location: 'main.xsd', text }], options);
}

/** What libxml2 finds wrong with a document, or `''`. It throws if the schema itself is wrong. */
export function validationErrors(schemaText, documentText) {
  const schemaDocument = XmlDocument.fromString(schemaText);
  const validator = XsdValidator.fromDoc(schemaDocument);
  const document = XmlDocument.fromString(documentText);
  try {
    validator.validate(document);
    return '';
  } catch (error) {
    return error.message;
  } finally {
    for (const each of [document, validator, schemaDocument]) each.dispose();
  }
}
