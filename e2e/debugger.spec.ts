import { expect, test } from './fixture';
import { clickMargin, copyPlaylist, currentLine, currentStep, totals, treeItems } from './formats';

test('stops at a breakpoint, shows the state, and steps back', async ({ launch, folder }) => {
  const app = await launch(copyPlaylist(folder));
  await app.open(folder.path('playlist/playlist.dfdl.xsd'));
  await clickMargin(app, 'name="pause"');
  await expect(app.pane('Data')).toBeVisible();
  const heightOfEditor = async () => (await app.document.boundingBox()).height;
  const heightBefore = await heightOfEditor();
  await app.press('F5');

  await expect(currentLine(app)).toContainText('name="pause"');
  await expect(currentStep(app)).toContainText('byte 34, /playlist/entry[3]/pause');
  const infoset = treeItems(app, 'Infoset so far');
  await expect(infoset.last()).toHaveText('entry[3]');
  await expect(app.page.getByRole('list', { name: 'Points of uncertainty' })).toHaveText('pausefrom byte 34');
  await expect(app.page.getByRole('list', { name: 'Variables' })).toContainText('dfdl:byteOrderbigEndian');
  await expect(app.page.locator('.data-at-stop .is-next')).toHaveText(['50', 'P']);
  await app.page.getByRole('textbox', { name: 'Expression' }).fill('../../entry[2]/track/seconds + 1');
  await app.press('Enter');
  await expect(app.page.getByRole('list', { name: 'Expressions' }).locator('.value')).toHaveText('188');

  const selectedStep = treeItems(app, 'Trace').and(app.page.locator('[aria-selected="true"]'));
  await app.press('F11');
  await expect(selectedStep).toContainText('pause = 10');
  await expect(infoset.last()).toHaveText('pause10');
  await app.menu('Debug', 'Step Back');
  await expect(infoset.last()).toHaveText('entry[3]');
  await expect(currentStep(app)).toContainText('byte 34,');
  await app.press('Alt+F11');
  await expect(selectedStep).toContainText('backtrack from track');
  await expect(currentLine(app)).toContainText('name="track"');
  await app.press('Alt+F11');
  await expect(selectedStep).toContainText('track failed: Expected the initiator "T"');

  await app.press('F5');
  await expect(currentLine(app)).toContainText('name="pause"');
  await app.press('Shift+F11');
  await expect(selectedStep).toContainText('end (choice)');
  await app.press('F5');
  await expect(selectedStep).toContainText('Parsed without errors.');
  await app.press('Shift+F5');
  await expect(currentLine(app)).toHaveCount(0);
  await expect(currentStep(app)).toHaveCount(0);
  await expect(app.pane('Data')).toBeVisible();
  await expect.poll(async () => Math.abs((await heightOfEditor()) - heightBefore)).toBeLessThan(3);
});

test('a trace can be searched, and a click goes to that step', async ({ launch, folder }) => {
  const app = await launch(copyPlaylist(folder));
  await app.menu('Debug', 'Trace');
  await expect(currentLine(app)).toBeVisible();
  await expect(app.editor).toBeFocused();
  await app.page.getByRole('textbox', { name: 'Search the trace' }).fill('title =');
  await expect(treeItems(app, 'Trace')).toHaveText([/Low Tide/, /Café at Dusk/, /Last Ferry/]);
  await treeItems(app, 'Trace').first().click();
  await expect(currentLine(app)).toContainText('name="title"');
  await expect(app.page.locator('.data-at-stop .hex .is-taken')).toHaveText('4C 6F 77 20 54 69 64 65'.split(' '));
  await app.press('F10');
  await expect(currentStep(app)).toContainText('byte 17, /playlist/entry[1]/track');
});

test("a breakpoint follows an edit and outlasts the window, which the debugger's panes do not", async ({
  launch,
  folder,
}) => {
  const app = await launch(copyPlaylist(folder));
  await app.open(folder.path('playlist/playlist.dfdl.xsd'));
  await clickMargin(app, 'name="pause"');
  await app.editor.locator('.cm-line', { hasText: '<xs:choice>' }).click();
  await app.press('End', 'Enter', 'Enter', 'F5');
  await expect(currentLine(app)).toContainText('name="pause"');
  await app.editor.locator('.cm-line', { hasText: '<xs:choice>' }).click();
  await app.press('End', 'Enter');
  await expect(app.page.getByText('The schema has changed.')).toBeVisible();
  await app.save();
  await app.quit();

  const next = await launch();
  await expect(next.activeTab).toHaveText('playlist.dfdl.xsd');
  await expect(next.page.getByRole('tab', { name: /^(Trace|Variables|Infoset So Far)$/ })).toHaveCount(0);
  await next.press('F5');
  await expect(currentLine(next)).toContainText('name="pause"');
  await next.menu('Help', 'Open the Strings Example');
  await expect(next.activeTab).toHaveText('Dialogue.resx');
  await expect(currentStep(next)).toHaveCount(0);
});

test('a test run and a debugging run that never end can be cancelled', async ({ launch, folder }) => {
  const wait = '() => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0)';
  const definition = `{ namespace: 'urn:x', name: 'wait', parameters: ['string'], result: 'string', call: ${wait} }`;
  folder.write('plugin.cjs', `module.exports = { functions: [${definition}] };`);
  const suite = (value: string) => `<t:testSuite xmlns:t="http://www.ibm.com/xmlns/dfdl/testData" xmlns:x="urn:x"
      xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:dfdl="http://www.ogf.org/dfdl/dfdl-1.0/">
    <t:parserTestCase name="slow" model="m" root="r"><t:document/><t:errors><t:error>x</t:error></t:errors></t:parserTestCase>
    <t:defineSchema name="m">
      <xs:include schemaLocation="/org/apache/daffodil/xsd/DFDLGeneralFormat.dfdl.xsd"/>
      <dfdl:format xmlns:ex="http://example.com" ref="ex:GeneralFormat"/>
      <xs:element name="r" type="xs:string" dfdl:inputValueCalc="{ ${value} }"/>
    </t:defineSchema>
  </t:testSuite>`;
  folder.write('a.tdml', suite('x:wait($dfdl:encoding)'));
  const app = await launch(
    folder.write('a.twproj', '{"formatVersion":1,"documents":["a.tdml"],"plugins":["plugin.cjs"]}'),
  );
  await app.answer('Trust');
  await expect(app.editor).toBeFocused();
  for (const [key, activity] of [
    ['F6', 'Running tests: 0 of 1'],
    ['F5', 'Running slow'],
  ]) {
    await app.press(key);
    await expect(app.status).toContainText(activity);
    await app.menu('View', 'Cancel Running Work');
    await expect(app.status).toContainText('Cancelled');
  }
  await expect(totals(app)).toHaveText('1 not run');

  folder.write('a.tdml', suite("'soon'"));
  await expect(app.editor).toContainText('soon');
  await app.press('F5');
  await expect(currentLine(app)).toContainText('soon');
  await app.press('F6');
  await expect(totals(app)).toHaveText('1 failed');
});
