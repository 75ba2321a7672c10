import type { ImpliedEnd, Syntax } from './syntax';

function names(list: string): Set<string> {
  return new Set(list.split(' '));
}

/** The start tags that end an open paragraph. */
const BLOCKS =
  'address article aside blockquote center details dialog dir div dl fieldset figcaption figure footer form ' +
  'h1 h2 h3 h4 h5 h6 header hgroup hr main menu nav ol p pre search section summary table ul';

/** Elements whose content is a scope of its own. */
const SCOPES = 'button caption html object table td template th';

function rule(starts: string, ends: string, stopsAt: string): [string, ImpliedEnd][] {
  const implied = { ends: names(ends), stopsAt: names(stopsAt) };
  return starts.split(' ').map((start) => [start, implied]);
}

export const htmlSyntax: Syntax = {
  caseSensitive: false,
  voidElements: names('area base basefont br col embed frame hr img input keygen link meta param source track wbr'),
  rawTextElements: names('script style textarea title'),
  optionalEndElements: names(
    'body caption colgroup dd dt head html li optgroup option p rb rp rt rtc tbody td tfoot th thead tr',
  ),
  impliedEnds: new Map([
    ...rule(BLOCKS, 'p', `${BLOCKS} ${SCOPES} li dd dt`),
    ...rule('li', 'li p', `${SCOPES} ul ol menu dir dl`),
    ...rule('dd dt', 'dd dt p', `${SCOPES} dl ul ol`),
    ...rule('option', 'option', 'select datalist optgroup'),
    ...rule('optgroup', 'option optgroup', 'select'),
    ...rule('rb rp rt', 'rb rp rt', 'ruby rtc'),
    ...rule('rtc', 'rb rp rt rtc', 'ruby'),
    ...rule('td th', 'td th caption colgroup', 'tr table template'),
    ...rule('tr', 'tr td th caption colgroup', 'table thead tbody tfoot template'),
    ...rule('thead tbody tfoot colgroup', 'thead tbody tfoot tr td th caption colgroup', 'table template'),
    ...rule('col', 'caption', 'colgroup table template'),
    ...rule('body', 'head', 'html'),
  ]),
};
