const NAME_START =
  'A-Za-z_\\u00C0-\\u00D6\\u00D8-\\u00F6\\u00F8-\\u02FF\\u0370-\\u1FFF\\u2070-\\u218F\\u2C00-\\u2FEF\\u3001-\\uDFFF\\uF900-\\uFFFD';
const NAME = `[${NAME_START}][${NAME_START}0-9.\\u00B7\\u0300-\\u036F\\u203F\\u2040-]*`;
const NCNAME = new RegExp(`^${NAME}$`);
const QNAME = new RegExp(`^${NAME}(?::${NAME})?$`);

/** An XML name without a prefix. */
export function isNcName(text: string): boolean {
  return NCNAME.test(text);
}

export function isQName(text: string): boolean {
  return QNAME.test(text);
}

/** The items of an XSD list. */
export function splitList(text: string | undefined): string[] {
  return text?.split(/\s+/).filter(Boolean) ?? [];
}
