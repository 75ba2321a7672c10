export interface FileTemplate {
  readonly label: string;
  /** The name that is suggested. */
  readonly name: string;
  readonly text: string;
}

const XML_DECLARATION = '<?xml version="1.0" encoding="utf-8"?>\n';

const RESX_HEADERS = Object.entries({
  resmimetype: 'text/microsoft-resx',
  version: '2.0',
  reader: 'System.Resources.ResXResourceReader, System.Windows.Forms',
  writer: 'System.Resources.ResXResourceWriter, System.Windows.Forms',
})
  .map(([name, value]) => `  <resheader name="${name}">\n    <value>${value}</value>\n  </resheader>\n`)
  .join('');

/** What File > New File offers. */
export const FILE_TEMPLATES: readonly FileTemplate[] = [
  { label: '.NET resources', name: 'Strings.resx', text: `${XML_DECLARATION}<root>\n${RESX_HEADERS}</root>\n` },
  { label: 'Android strings', name: 'strings.xml', text: `${XML_DECLARATION}<resources>\n</resources>\n` },
  { label: 'JSON strings', name: 'strings.json', text: '{\n}\n' },
  { label: 'Java properties', name: 'messages.properties', text: '' },
  {
    label: 'gettext catalogue',
    name: 'messages.po',
    text: 'msgid ""\nmsgstr "Content-Type: text/plain; charset=UTF-8\\n"\n',
  },
  { label: 'CSV strings', name: 'strings.csv', text: 'key,value\n' },
  {
    label: 'HTML page',
    name: 'page.html',
    text: '<!DOCTYPE html>\n<html>\n<head>\n  <meta charset="utf-8">\n  <title></title>\n</head>\n<body>\n</body>\n</html>\n',
  },
  { label: 'XML document', name: 'document.xml', text: `${XML_DECLARATION}<root>\n</root>\n` },
];
