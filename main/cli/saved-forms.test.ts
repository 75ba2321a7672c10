import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { useCommandLine } from './testing/command-line';

const cli = useCommandLine();
const FOLDER = 'Мои файлы 2';
const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';

const SUITE = `${DECLARATION}<testSuite xmlns="http://www.ibm.com/xmlns/dfdl/testData">
  <parserTestCase name="größe" model="Schema Files\\MAIN.XSD" root="score" config="CONFIG.XML" roundTrip="true">
    <document><documentPart type="byte">c3a9 e282ac 31 0a</documentPart></document>
    <infoset><dfdlInfoset type="file">INFOSET.XML</dfdlInfoset></infoset>
  </parserTestCase>
</testSuite>
`;

const FILES = {
  'SUITE.TDML': SUITE,
  'CONFIG.XML': `${DECLARATION}<dfdlConfig>\n<externalVariableBindings><bind name="between">€</bind></externalVariableBindings>\n</dfdlConfig>\n`,
  'INFOSET.XML': `${DECLARATION}<score>\n<name>é</name>\n<points>1</points>\n</score>\n`,
  'GAME.TWPROJ': `{\n// Größe\n"formatVersion": 1,\n"documents": ["TEXT.JSON"],\n"bindings": [{"pattern": "TEXT.JSON", "vocabulary": "TAGS.JSON"},],\n}\n`,
  'TAGS.JSON': '{\n/* Größe */\n"formatVersion": 1,\n"tags": [{"name": "größe"},],\n}\n',
  'TEXT.JSON': '{\n"a": "<größe>1</größe> <other>2</other>"\n}\n',
};

const declaring = (text, encoding) => text.replace(DECLARATION, DECLARATION.replace('UTF-8', encoding));

test.each([
  ['a BOM and CRLF', (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`],
  ['UTF-16 and CR', (text) => iconv.encode(`\ufeff${declaring(text, 'UTF-16').replaceAll('\n', '\r')}`, 'utf-16le')],
  [
    'a code page and no final line end',
    (text) => iconv.encode(declaring(text, 'windows-1252').trimEnd(), 'windows-1252'),
  ],
])('schemas, suites, configurations, infosets, projects and vocabularies may have %s', (_, encode) => {
  const schema = cli.read('scores.xsd').replace('ref="GeneralFormat"', '$& encoding="UTF-8"');
  for (const [name, text] of Object.entries({ ...FILES, 'Schema Files/MAIN.XSD': schema })) {
    cli.write(`${FOLDER}/${name}`, encode(text));
  }
  const at = (name) => `${FOLDER}/${name}`;
  expect(JSON.parse(cli.run(['test', FOLDER, '--json']).stdout).cases).toMatchObject([
    { name: 'größe', line: 3, outcome: 'passed' },
  ]);
  const flags = ['-s', at('Schema Files/MAIN.XSD'), '-r', 'score', '-c', at('CONFIG.XML')];
  expect(cli.run(['unparse', ...flags, at('INFOSET.XML')])).toMatchObject({ stdout: 'é€1\n', stderr: '' });
  const { diagnostics } = JSON.parse(cli.run(['check', at('GAME.TWPROJ'), '--json']).stdout);
  expect(diagnostics.filter(({ id }) => id !== 'uncertain-encoding')).toMatchObject([
    { id: 'unknown-tag', line: 2, message: expect.stringContaining('<other>') },
  ]);
});
