/** Past this a file's text would near the longest string that JavaScript can hold. */
export const MAX_FILE_BYTES = 256 * 1024 * 1024;

/** Of elements in an XML string file, of objects and arrays in JSON, and of the tags that a vocabulary judges. */
export const MAX_NESTING = 1000;
