import { applyChanges } from '../../../shared/documents/text-changes';

export const HTML_STRING = { syntax: 'html', vocabularies: [{ kind: 'html' }], stringFormat: 'json' };
export const HTML_DOCUMENT = { syntax: 'html', vocabularies: [{ kind: 'html' }] };
export const XML_DOCUMENT = { syntax: 'xml', vocabularies: [{ kind: 'xml' }] };

/** Each problem as its id and the text that it marks. */
export function marked(text, { problems }) {
  return problems.map(({ id, from, to }) => `${id} ${text.slice(from, to)}`);
}

export function afterFirstFix(text, { problems }) {
  return applyChanges(text, problems[0].fixes[0].changes);
}

export function dfdlSchema(body) {
  return `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:dfdl="http://www.ogf.org/dfdl/dfdl-1.0/">
  <xs:include schemaLocation="/org/apache/daffodil/xsd/DFDLGeneralFormat.dfdl.xsd"/>
  <xs:annotation><xs:appinfo source="http://www.ogf.org/dfdl/">
    <dfdl:format ref="GeneralFormat" encoding="UTF-8" lengthKind="delimited"/>
  </xs:appinfo></xs:annotation>
  ${body}
</xs:schema>`;
}
