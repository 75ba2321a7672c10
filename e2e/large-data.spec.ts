import { dataGrid, parseReport, schemaOf, selectedData } from './data';
import { expect, test } from './fixture';
import { treeItems } from './formats';

const SLOW = { timeout: 60_000 };

/** With a long name a record of 1,000 bytes is 4,000 of XML, so few records pass the editing limit. */
const BLOCKS = schemaOf(`<xs:element name="block${'_'.repeat(1000)}" type="xs:hexBinary" maxOccurs="unbounded"
  dfdl:lengthKind="explicit" dfdl:length="1000"/>`);

/** At each byte a branch parses 50,000 more and fails: no machine ends that before it is cancelled. */
const ENDLESS = schemaOf(`<xs:element name="step" maxOccurs="unbounded"><xs:complexType><xs:choice>
  <xs:sequence dfdl:terminator="!">
    <xs:element name="ahead" type="xs:byte" minOccurs="50000" maxOccurs="50000" dfdl:occursCountKind="fixed"/>
  </xs:sequence>
  <xs:element name="one" type="xs:byte"/>
</xs:choice></xs:complexType></xs:element>`);

test('a parse can be cancelled, and a file past the editing limit is browsed read-only', async ({ launch, folder }) => {
  const bytes = Buffer.alloc(20_000_000);
  bytes.write('last', 19_999_000);
  const schema = folder.write('blocks.dfdl.xsd', ENDLESS);
  const app = await launch(folder.write('blocks.bin', bytes), '--schema', schema);

  await expect(app.status).toContainText(/blocks.bin: Parsing… \d+%/, SLOW);
  await app.status.getByRole('button', { name: 'Cancel' }).click();
  await expect(parseReport(app)).toContainText('blocks.bin has not been parsed and checked to its end.Cancelled.');

  // A change of the schema parses the data again.
  folder.write('blocks.dfdl.xsd', BLOCKS);
  await expect(parseReport(app)).toContainText('read-only.Its infoset is more than 64 MB of XML', SLOW);
  await expect(app.editor).toBeHidden();

  const items = treeItems(app, 'Infoset');
  await items.first().click();
  await app.press('End');
  await expect(items.last()).toHaveText(/_6C617374/);
  await expect(selectedData(app)).toContainText('1,000 bytes at byte 19,999,000');
  await expect(dataGrid(app).locator('.data-gloss .is-cursor')).toHaveText('l');
  expect(Math.max(await items.count(), await dataGrid(app).getByRole('row').count())).toBeLessThan(200);

  await dataGrid(app).focus();
  await app.press('Home');
  await expect(selectedData(app)).toContainText('1,000 bytes at byte 0');
  await expect(items.nth(1)).toHaveAttribute('aria-selected', 'true');
});

const TITLES = schemaOf(`<xs:element name="record" maxOccurs="unbounded"><xs:complexType><xs:sequence>
  <xs:element name="size" type="xs:unsignedByte"
    dfdl:outputValueCalc="{ xs:unsignedByte(dfdl:valueLength(../title, 'bytes')) }"/>
  <xs:element name="title" type="xs:string" dfdl:lengthKind="explicit" dfdl:length="{ ../size }"/>
</xs:sequence></xs:complexType></xs:element>`);

test('thousands of computed fields follow one edit, and are undone and redone with it', async ({ launch, folder }) => {
  const schema = folder.write('titles.dfdl.xsd', TITLES);
  const app = await launch(folder.write('titles.bin', '\x03Ebb'.repeat(20_000)), '--schema', schema);
  await expect(app.editor).toContainText('Ebb', SLOW);
  await app.editor.focus();
  await app.press('Mod+f');
  await app.document.getByRole('textbox', { name: 'Find' }).fill('Ebb');
  await app.document.getByRole('textbox', { name: 'Replace' }).fill('Spring Tide');
  await app.document.getByRole('button', { name: 'Replace All' }).click();
  await expect(app.editor).toContainText('<size>11</size>', SLOW);

  await app.editor.focus();
  await app.press('Mod+z');
  await expect(app.activeTab).toHaveText('titles.bin');
  await app.press('Mod+y');
  await app.save();
  expect(folder.read('titles.bin')).toBe('\x0bSpring Tide'.repeat(20_000));
});
