/** What the editor knows of HTML beyond `@vscode/web-custom-data`. */

function words(list: string): string[] {
  return list.split(' ');
}

function table(rows: Record<string, string>): ReadonlyMap<string, readonly string[]> {
  return new Map(Object.entries(rows).flatMap(([keys, list]) => words(keys).map((key) => [key, words(list)])));
}

/** Offered first, because short strings mostly need these. */
export const COMMON_TAGS = words('a b i strong em br p span u code div img ul ol li');

export const COMMON_ENTITIES = words(
  'amp lt gt quot apos nbsp copy reg trade hellip mdash ndash lsquo rsquo ldquo rdquo laquo raquo euro times',
);

/** The children that are offered first under a parent. */
export const USUAL_CHILDREN = table({
  html: 'head body',
  head: 'title meta link script style base',
  'ul ol menu': 'li',
  dl: 'dt dd',
  table: 'tr thead tbody tfoot caption colgroup',
  'thead tbody tfoot': 'tr',
  tr: 'td th',
  colgroup: 'col',
  select: 'option optgroup',
  'optgroup datalist': 'option',
  'audio video': 'source track',
  picture: 'source img',
  details: 'summary',
  figure: 'img figcaption',
  fieldset: 'legend',
  map: 'area',
  ruby: 'rt rp',
});

/** Elements whose children are usually laid out on lines of their own. */
export const CONTAINERS: ReadonlySet<string> = new Set(
  words(
    'html head body ul ol menu dl table thead tbody tfoot tr colgroup select optgroup datalist audio video picture ' +
      'details figure fieldset map form section article nav aside header footer main',
  ),
);

/** Not offered, but browsers still render them, so they deserve no warning. */
export const OBSOLETE_TAGS: ReadonlySet<string> = new Set(
  words('acronym applet basefont big center dir font frame frameset marquee nobr noframes rtc strike tt'),
);

export const OBSOLETE_ATTRIBUTES: ReadonlySet<string> = new Set(
  words(
    'align bgcolor border cellpadding cellspacing clear frameborder height hspace language name nowrap scrolling ' +
      'summary valign vspace width',
  ),
);

const LINK_TYPES = 'alternate author help license next prev search';

/** Suggestions by `tag.attribute`, or by attribute alone, where the data has none. */
export const EXTRA_VALUES = table({
  'a.rel area.rel': `noopener noreferrer nofollow external bookmark tag ${LINK_TYPES}`,
  'link.rel': `stylesheet icon canonical manifest preload preconnect prefetch modulepreload ${LINK_TYPES}`,
  'meta.charset': 'utf-8',
  'script.type': 'module importmap',
  autocapitalize: 'off none on sentences words characters',
  contenteditable: 'true false plaintext-only',
  formtarget: '_self _blank _parent _top',
  inputmode: 'none text decimal numeric tel search email url',
});

/** The data's value sets that are only suggestions. */
export const OPEN_VALUE_SETS: ReadonlySet<string> = new Set(words('roles inputautocomplete sb relevant metanames'));

/** Attributes whose value is a list. */
export const LIST_ATTRIBUTES: ReadonlySet<string> = new Set(words('rel sandbox'));
