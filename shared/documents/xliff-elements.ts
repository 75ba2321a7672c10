/** XLIFF 1.2's elements that hold the original format's code, such as half of an HTML tag pair. */
export const XLIFF_CODE_ELEMENTS: readonly string[] = ['bpt', 'ept', 'it', 'ph'];

export const XLIFF_1_INLINE_ELEMENTS: readonly string[] = ['g', 'x', 'bx', 'ex', 'mrk', ...XLIFF_CODE_ELEMENTS];
export const XLIFF_2_INLINE_ELEMENTS: readonly string[] = ['ph', 'pc', 'sc', 'ec', 'mrk', 'sm', 'em'];
