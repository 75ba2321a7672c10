import { htmlSyntax } from '../markup/html-syntax';
import type { VocabularyList } from './list-format';
import { ListVocabulary } from './list-vocabulary';
import type { Vocabulary } from './vocabulary';
import { xmlVocabulary } from './xml';

const TAGS: Record<string, string> = {
  b: 'Bold text.',
  i: 'Italic text.',
  u: 'Underlined text.',
  a: 'A link.',
  br: 'A line break.',
  font: 'Text in another colour, typeface or size.',
  'xliff:g': 'A part of the string that must not be translated.',
  annotation: 'A span that the app styles itself. Each attribute is a key and a value.',
  strong: 'Bold text.',
  em: 'Emphasised text.',
  cite: 'The title of a work, in italics.',
  dfn: 'A term being defined, in italics.',
  big: 'Larger text.',
  small: 'Smaller text.',
  sub: 'Subscript.',
  sup: 'Superscript.',
  s: 'Struck-through text.',
  strike: 'Struck-through text.',
  del: 'Deleted text, struck through.',
  tt: 'Monospaced text.',
  span: 'Text with a colour, a background or a decoration, given as CSS.',
  p: 'A paragraph.',
  div: 'A block of text.',
  blockquote: 'A quotation, set off by a stripe.',
  ul: 'A bulleted list.',
  li: 'An item of a bulleted list.',
  img: 'An image that the app supplies.',
  marquee: 'Text that scrolls when it does not fit.',
  ...Object.fromEntries([1, 2, 3, 4, 5, 6].map((level) => [`h${level}`, `A heading of level ${level}.`])),
};

function values(attribute: string, list: string): VocabularyList['values'] {
  return list.split(' ').map((value) => ({ attribute, value }));
}

const list: VocabularyList = {
  formatVersion: 1,
  name: 'Android',
  tags: Object.entries(TAGS).map(([name, documentation]) => ({ name, documentation })),
  attributes: [
    { name: 'href', tags: ['a'], documentation: 'The address that the link opens.' },
    { name: 'color', tags: ['font'], anyValue: true, documentation: 'A colour name, or #RRGGBB.' },
    { name: 'face', tags: ['font'], anyValue: true, documentation: 'The font family.' },
    { name: 'size', tags: ['font'], documentation: 'The size of the text.' },
    { name: 'fgcolor', tags: ['font'], documentation: 'The colour of the text.' },
    { name: 'bgcolor', tags: ['font'], documentation: 'The colour behind the text.' },
    { name: 'height', tags: ['font'], documentation: 'The height of the line.' },
    { name: 'id', tags: ['xliff:g'], documentation: 'Tells the translator what the part stands for.' },
    { name: 'example', tags: ['xliff:g'], documentation: 'A sample of what will stand here.' },
    { name: 'style', tags: ['span', 'p', 'div', 'ul', 'li'], documentation: 'CSS for colour and alignment.' },
    { name: 'dir', tags: ['p', 'div'], documentation: 'The direction of the text.' },
    { name: 'src', tags: ['img'], documentation: 'The name under which the app is asked for the image.' },
  ],
  values: [
    ...values('color', 'black white gray red green blue yellow cyan magenta'),
    ...values('face', 'monospace serif sans-serif'),
    ...values('dir', 'ltr rtl'),
  ],
  words: [],
};

/** The styling that Android reads in string resources and in `Html.fromHtml`. */
export const androidVocabulary: Vocabulary = new ListVocabulary(list, {
  ...xmlVocabulary,
  syntax: htmlSyntax,
  entities: [...xmlVocabulary.entities, { name: 'nbsp', text: '\u00a0' }],
  tolerates: (element, attribute) => attribute !== undefined && element.name.toLowerCase() === 'annotation',
});
