import { DFDL, DFDL_SOURCE, XSD } from '../../../shared/vocabulary/dfdl/namespaces';
import generalFormat from './builtin/general-format.xsd?raw';
import generalFormatBase from './builtin/general-format-base.xsd?raw';
import generalFormatPortable from './builtin/general-format-portable.xsd?raw';
import generalPurposeFormat from './builtin/general-purpose-format.xsd?raw';
import predefinedVariables from './builtin/predefined-variables.xsd?raw';

/** Marks the file name of a schema that is part of the engine. */
const SCHEME = 'builtin:/';

export const PREDEFINED_VARIABLES_FILE = `${SCHEME}predefined-variables.xsd`;

/** Each built-in layer's variables, as the attributes of their definitions. */
const LAYER_VARIABLES: Readonly<Record<string, readonly string[]>> = {
  base64_MIME: [],
  boundaryMark: ['name="boundaryMark" type="xs:string"', 'name="layerEncoding" type="xs:string"'],
  byteSwap: ['name="requireLengthInWholeWords" type="xs:string" defaultValue="no"'],
  fixedLength: ['name="fixedLength" type="xs:unsignedInt"'],
  gzip: ['name="compressionLevel" type="xs:int" defaultValue="-1" external="true"'],
  lineFolded: [],
};

function layerSchema(layer: string, variables: readonly string[]): string {
  return [
    `<xs:schema xmlns:xs="${XSD}" xmlns:dfdl="${DFDL}" targetNamespace="urn:org.apache.daffodil.layers.${layer}">`,
    `  <xs:annotation><xs:appinfo source="${DFDL_SOURCE}">`,
    ...variables.map((attributes) => `    <dfdl:defineVariable ${attributes}/>`),
    '  </xs:appinfo></xs:annotation>',
    '</xs:schema>',
  ].join('\n');
}

const TEXTS: ReadonlyMap<string, string> = new Map([
  [PREDEFINED_VARIABLES_FILE, predefinedVariables],
  [`${SCHEME}org/apache/daffodil/xsd/DFDLGeneralFormat.dfdl.xsd`, generalFormat],
  [`${SCHEME}org/apache/daffodil/xsd/DFDLGeneralFormatBase.dfdl.xsd`, generalFormatBase],
  [`${SCHEME}org/apache/daffodil/xsd/DFDLGeneralFormatPortable.dfdl.xsd`, generalFormatPortable],
  [`${SCHEME}IBMdefined/GeneralPurposeFormat.xsd`, generalPurposeFormat],
  ...Object.entries(LAYER_VARIABLES).map(([layer, variables]): [string, string] => [
    `${SCHEME}org/apache/daffodil/layers/xsd/${layer}Layer.dfdl.xsd`,
    layerSchema(layer, variables),
  ]),
]);

/** The file name of the built-in schema that a `schemaLocation` asks for, if there is one. */
export function locateBuiltin(location: string): string | undefined {
  const file = SCHEME + location.replace(/^(\.{0,2}\/)+/, '');
  return TEXTS.has(file) ? file : undefined;
}

export function builtinText(file: string): string | undefined {
  return TEXTS.get(file);
}
