import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { clickAfter, hoverOver, underlined } from './caret';
import { expect, resx, test } from './fixture';
import { SHOP, XSI } from './schemas';

const CORPUS = resolve('../shared/corpus/xsd');

test('an xmlns binds a schema as it is typed, which then completes, explains and validates', async ({
  launch,
  folder,
}) => {
  folder.write('user-schemas/shop.xsd', SHOP);
  const app = await launch(folder.write('a.xml', ''));
  await app.type('<order ');
  await app.accept('xmlns');
  await app.accept('urn:shop');
  await app.type('>');
  await expect(app.problems).toContainText(['A child element is missing. Expected: customer']);
  await app.press('Escape');
  await app.type('<');
  await expect(app.completions).toHaveText(['customer', '</order>']);
  await expect(app.page.locator('.cm-completionInfo')).toHaveText('Who pays for it.');
  await app.accept('customer');
  await app.type('>Ann');
  await app.press('Tab', 'Enter');
  await app.type('<');
  await app.accept('item');
  await app.accept('small');
  await app.press('Escape', 'End');
  await app.type(' count="many"/');
  await app.expectText(
    '<order xmlns="urn:shop">\n  <customer>Ann</customer>\n  <item size="small" count="many"/>\n</order>',
  );
  await expect(underlined(app)).toHaveText(['many']);
  await expect(app.problems).toContainText(["'many' is not a valid value"]);
  await expect(await hoverOver(app, 'customer')).toContainText('Who pays for it.');
});

test('a missing schema is named and chosen, and editing it updates the document', async ({ launch, folder }) => {
  const text = `<order xmlns="urn:shop" ${XSI} xsi:schemaLocation="urn:shop https://example.com/v1.xsd">\n<customer/><item size="large"/></order>`;
  const schema = folder.write('elsewhere/shop.xsd', SHOP);
  const app = await launch(folder.write('a.xml', text));
  await expect(app.problems).toContainText(['"https://example.com/v1.xsd" is not on this computer']);
  await app.answerFileDialog(schema);
  await app.press('Mod+.');
  await expect(app.dialog).toContainText('Choose the schema file…');
  await app.press('Enter');
  await expect(app.problems).toHaveCount(0);

  await clickAfter(app, '<custom');
  await app.press('F12');
  await expect(app.activeTab).toHaveAttribute('title', schema);
  await expect(app.status).toContainText('Ln 5');
  await clickAfter(app, '"large');
  await app.type('r');
  await expect(app.problems).toContainText(["The value 'large' is not an element of the set {'small', 'larger'}"]);
  await app.press('Escape', 'Mod+z');
  await expect(app.problems).toHaveCount(0);

  folder.write('elsewhere/shop.xsd', SHOP.replace('"customer"', '"buyer"'));
  await expect(app.problems).toContainText(['Expected: buyer']);
});

test("a project's schema serves a prefix in HTML and in a string", async ({ launch, folder }) => {
  folder.write('shop.xsd', SHOP);
  folder.write('a.html', '<body xmlns:s="urn:shop">');
  folder.write('a.resx', resx({ Only: '' }));
  const project = { formatVersion: 1, documents: ['a.html', 'a.resx'], schemas: ['shop.xsd'] };
  const app = await launch(folder.write('a.twproj', JSON.stringify(project)));
  await clickAfter(app, 'shop">');
  await app.type('<s');
  await expect(app.completions).toContainText(['s:order', 'span']);
  await app.open(folder.path('a.resx'));
  await app.type('<s:order xmlns:s="urn:shop"><s:');
  await expect(app.completions.first()).toHaveText('s:customer');
});

test('an enumeration of 5,000 values opens, and narrows to the last', async ({ launch, folder }) => {
  const values = Array.from({ length: 5000 }, (_, index) => `<xs:enumeration value="v${index}"/>`).join('');
  folder.write('user-schemas/shop.xsd', SHOP.replace('<xs:enumeration value="small"/>', values));
  const app = await launch(folder.write('a.xml', '<order xmlns="urn:shop"><customer/><item /></order>'));
  await clickAfter(app, '<item ');
  await app.type('size="');
  await expect(app.completions.first()).toHaveText('v0');
  await app.type('v4999');
  await app.accept('v4999');
  await expect(app.editor).toContainText('size="v4999"');
  await expect(app.problems).toHaveCount(0);
});

test('a Maven POM from the menu alone', async ({ launch, folder }) => {
  test.skip(!existsSync(CORPUS));
  const bindings = [{ pattern: 'pom.xml', schema: `${CORPUS}/maven-4.0.0.xsd` }];
  folder.write('pom.xml', '');
  const app = await launch(
    folder.write('a.twproj', JSON.stringify({ formatVersion: 1, documents: ['pom.xml'], bindings })),
  );
  await app.type('<');
  await app.accept('project');
  await app.accept('<project>…</project>');
  for (const [name, value] of Object.entries({ modelVersion: '4.0.0', groupId: 'org.example', artifactId: 'demo' })) {
    await app.type(`<${name.slice(0, 5)}`);
    await app.accept(name);
    await app.accept(`<${name}>…</${name}>`);
    await app.type(value);
    await app.press('Tab', 'Enter');
  }
  await app.type('<nonsense/');
  await expect(underlined(app)).toHaveText(['nonsense']);
  await expect(app.problems).toHaveCount(1);
});
