// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these are FreeMarker's interpolations
import { clickAfter, hoverOver, underlined } from './caret';
import { expect, resx, test } from './fixture';
import { dfdlSchema } from './schemas';

const CODE = '<xs:simpleType name="code"><xs:restriction base="xs:string"/></xs:simpleType>';

test('DFDL: properties, hover, an error with its fix, and definitions', async ({ launch, folder }) => {
  const types = folder.write('types.dfdl.xsd', dfdlSchema(CODE).replaceAll('\n', '\r\n'));
  const app = await launch(folder.write('a.dfdl.xsd', dfdlSchema('<xs:element name="a"/>', 'types.dfdl.xsd')));
  await clickAfter(app, 'name="a"');
  await app.type(' type="cod');
  await app.accept('code');
  await app.type(' dfdl:separ');
  await expect(app.completions).toHaveCount(0);
  await app.press(...Array(5).fill('Backspace'));
  await app.type('lengthK');
  await app.accept('dfdl:lengthKind');
  await app.type('ex');
  await app.accept('explicit');
  await expect(app.problems).toContainText(['The property length is needed here']);
  await expect(underlined(app)).toHaveText(['xs:element']);
  await app.press('Escape', 'Mod+.');
  await expect(app.dialog).toContainText('Add length here');
  await app.press('Enter');
  await expect(app.editor).toBeFocused();
  await app.type('{ fn:string-l');
  await expect(app.page.locator('.cm-tooltip-autocomplete')).toContainText('fn:string-length');
  await app.press(...Array(13).fill('Backspace'));
  await app.type('4');
  await expect(app.editor).toContainText('dfdl:lengthKind="explicit" dfdl:length="4"/>');
  await expect(app.problems).toHaveCount(0);
  await expect(await hoverOver(app, 'dfdl:lengthKind')).toContainText(/In effect: "explicit".*"delimited", from .*:4/s);

  await clickAfter(app, 'ref="Gen');
  await app.press('F12');
  await expect(app.dialog).toContainText(/\(built in\).*name="GeneralFormat"/s);
  await app.answer('Close');
  await clickAfter(app, 'type="co');
  await app.menu('Markup', 'Go to Definition');
  await expect(app.activeTab).toHaveAttribute('title', types);
  await expect(app.status).toContainText('Ln 6, Col 24');
  await clickAfter(app, 'name="code');
  await app.type('s');
  await expect(underlined(app)).toHaveCount(0);
  await expect(app.problems).toContainText(['a.dfdl.xsd']);
});

test('TDML: a model that is typed gives its roots and its infoset', async ({ launch, folder }) => {
  const row = `<xs:element name="row"><xs:complexType><xs:sequence><xs:element name="cell" type="xs:int"/></xs:sequence></xs:complexType></xs:element>`;
  folder.write('row.dfdl.xsd', dfdlSchema(row));
  const suite = `<testSuite xmlns="http://www.ibm.com/xmlns/dfdl/testData">
  <parserTestCase name="a">
    <infoset><dfdlInfoset></dfdlInfoset></infoset>
  </parserTestCase>
</testSuite>`;
  const app = await launch(folder.write('a.tdml', suite));
  await clickAfter(app, 'name="a"');
  await app.type(' model="row.dfdl.xsd" root="');
  await app.accept('row');
  await clickAfter(app, '<dfdlInfoset>');
  await app.type('<row><');
  await expect(app.completions).toContainText(['cell']);
});

test('typing: closing, renaming, wrapping, jumping and formatting', async ({ launch, folder }) => {
  const app = await launch(folder.write('a.xml', ''));
  await app.type('<list><a>>x</a><b t="1>2"/');
  await app.expectText('<list>\n  <a>x</a><b t="1>2"/>\n</list>');
  await app.press('Alt+Shift+F');
  await app.expectText('<list>\n  <a>x</a>\n  <b t="1>2"/>\n</list>');
  await clickAfter(app, '<list');
  await app.type('s');
  await app.press('Escape', 'Mod+j');
  await expect(app.status).toContainText('Ln 4');
  await clickAfter(app, '>x');
  await app.press('Shift+ArrowLeft', 'Alt+Shift+W');
  await app.type('em');
  await app.expectText('<lists>\n  <a><em>x</em></a>\n  <b t="1>2"/>\n</lists>');
  await app.press('Escape', 'Mod+End', 'Backspace');
  await app.menu('Markup', 'Format Document');
  await expect(app.status).toContainText('Not formatted');
});

test('typing: the commands reach a cell of the table', async ({ launch, folder }) => {
  const app = await launch(folder.write('a.resx', resx({ Only: 'word' })));
  await app.row('Only').dblclick();
  await expect(app.cellEditor).toBeFocused();
  await app.press('Mod+a', 'Alt+Shift+W');
  await app.type('em');
  await app.expectText('<em>word</em>', app.cellEditor);
});

test('FreeMarker: directives, libraries, built-ins and a data model that changes', async ({ launch, folder }) => {
  folder.write('lib.ftl', '<#macro button label kind="plain"><#if kind == "loud">!</#if></#macro>');
  folder.write('a_dmodel.json', '{"shop": {"items": [{"price": 1}]}}');
  const app = await launch(folder.write('a.ftl', ''));
  await app.type('<#import "lib.ftl" as ui>\n<@u');
  await app.accept('ui', '.');
  await app.accept('button');
  await app.type('Buy');
  await expect(app.editor).toContainText(/<@ui.button label="?Buy/);
  await app.press('Escape', 'End', 'Enter');
  await app.type('<#lis');
  await app.accept('list');
  await app.type('sho');
  await app.accept('shop', '.');
  await app.accept('items');
  await app.press('Tab');
  await app.type('item');
  await app.press('Escape', 'End');
  await app.type('<em>${item.');
  await app.accept('price');
  await app.type('?roun');
  await app.accept('round');
  await expect(app.editor).toContainText(/<#list shop.items as item>.*<em>\$\{item.price\?round/);
  await expect(app.editor.locator('.cm-embedded-keyword').first()).toBeVisible();

  await app.type(' + item.');
  await expect(app.completions).toHaveText(['price']);
  folder.write('a_dmodel.json', '{"shop": {"items": [{"price": 1, "tax": 2}]}}');
  await expect(app.completions).toHaveText(['price', 'tax']);
  await app.menu('Markup', 'Reload Schemas and Data Model');
  await expect(app.status).toContainText('Reloaded');
});

test('translations: the source is shown, offered first, and missed', async ({ launch, folder }) => {
  folder.write('en.json', JSON.stringify({ help: 'Ask <a href="/faq">us</a>, {name}' }));
  const app = await launch(folder.write('de.json', JSON.stringify({ help: 'Frag ' })));
  await expect(app.row('help')).toContainText('Ask <a href="/faq">us</a>, {name}');
  await expect(app.problems).toContainText(['<a href="/faq"> is missing', '{name} is missing']);
  await app.type('<');
  await app.accept('<a href="/faq">');
  await app.type('uns');
  await app.press('Tab');
  await app.type(', {');
  await app.accept('{name}');
  await app.expectText('Frag <a href="/faq">uns</a>, {name}');
  await expect(app.problems).toHaveCount(0);
  await app.press('ArrowLeft');
  await app.type('n');
  await expect(app.problems).toContainText(['The source has {name} where this has {namen}']);
});
