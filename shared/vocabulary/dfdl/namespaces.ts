export const XSD = 'http://www.w3.org/2001/XMLSchema';
export const DFDL = 'http://www.ogf.org/dfdl/dfdl-1.0/';
export const DFDLX = 'http://www.ogf.org/dfdl/dfdl-1.0/extensions';
/** Daffodil's own namespace, which held the extensions before `dfdlx` did. */
export const DAF = 'urn:ogf:dfdl:2013:imp:daffodil.apache.org:2018:ext';
/** The name that the `daf` namespace had before Daffodil moved to Apache. */
export const DAF_NCSA = 'urn:ogf:dfdl:2013:imp:opensource.ncsa.illinois.edu:2012:ext';
export const TDML = 'http://www.ibm.com/xmlns/dfdl/testData';

/** The `source` of an `xs:appinfo` that holds DFDL annotations. */
export const DFDL_SOURCE = 'http://www.ogf.org/dfdl/';

export function isExtensionNamespace(namespace: string): boolean {
  return namespace === DFDLX || namespace === DAF || namespace === DAF_NCSA;
}

/** Near misses count, because schemas in the wild often give the DFDL namespace as the source. */
export function isDfdlSource(source: string | undefined): boolean {
  return /ogf.*dfdl/.test(source ?? '');
}

export interface ExpandedName {
  readonly namespace: string;
  readonly name: string;
}

/** Splits `{namespace}name`. A bare name is in no namespace. */
export function splitExpandedName(key: string): ExpandedName {
  if (key[0] !== '{') return { namespace: '', name: key };
  const close = key.lastIndexOf('}');
  return { namespace: key.slice(1, close), name: key.slice(close + 1) };
}
