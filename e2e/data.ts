import type { App } from './app';
import { expect } from './fixture';

export const dataGrid = (app: App) => app.page.getByRole('grid', { name: 'Data' });
export const selectedData = (app: App) => app.page.getByRole('status', { name: 'Selected data' });
export const parseReport = (app: App) => app.document.getByRole('region', { name: 'Parse report' });

/** Replaces the first occurrence of a text in the active editor, as one edit. */
export async function replace(app: App, old: string, replacement: string) {
  await app.editor.focus();
  await app.press('Mod+Home', 'Mod+f');
  const field = app.document.getByRole('textbox', { name: 'Find' });
  await field.fill(old);
  await app.press('End', 'Enter');
  // A long text is searched in the background.
  await expect(app.editor.locator('.cm-searchMatch-selected').first()).toBeVisible();
  await app.press('Escape');
  await expect(app.editor).toBeFocused();
  await app.page.keyboard.insertText(replacement);
}

export async function exportInfoset(app: App, format: 'XML' | 'JSON', path: string) {
  await app.answerFileDialog(path);
  await app.menu('File', 'Infoset', `Export as ${format}…`);
  await expect(app.status).toContainText(`Exported ${path.split(/[\\/]/).at(-1)}`);
}

/** A schema for binary data, whose root holds these elements. */
export function schemaOf(elements: string) {
  return `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:dfdl="http://www.ogf.org/dfdl/dfdl-1.0/"
    xmlns:dfdlx="http://www.ogf.org/dfdl/dfdl-1.0/extensions">
  <xs:include schemaLocation="/org/apache/daffodil/xsd/DFDLGeneralFormat.dfdl.xsd"/>
  <xs:annotation><xs:appinfo source="http://www.ogf.org/dfdl/">
    <dfdl:format ref="GeneralFormat" representation="binary"/>
  </xs:appinfo></xs:annotation>
  <xs:element name="file"><xs:complexType><xs:sequence>${elements}</xs:sequence></xs:complexType></xs:element>
</xs:schema>`;
}
