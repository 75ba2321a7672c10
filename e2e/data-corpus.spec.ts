import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { exportInfoset, replace } from './data';
import { expect, test } from './fixture';

const FORMATS = resolve('..', 'shared', 'corpus', 'formats');
const EDIFACT = 'EDIFACT/EDIFACT-SupplyChain-D03B';
const MIL_STD = 'mil-std-2045/src/test/resources/com/owlcyberdefense/mil-std-2045';

const SAMPLES = [
  {
    name: 'order.edi',
    data: `${EDIFACT}/TestData/ORDERS_D.03B_Interchange.txt`,
    schema: `${EDIFACT}/EDIFACT-SupplyChain-Messages-D.03B.xsd`,
    root: 'Interchange',
    edit: ['The Hobbit', "Farmer Giles' Ham"],
  },
  {
    name: 'payroll.ach',
    data: 'NACHA/2013/TestData_2013/ppd_valid_1.txt',
    schema: 'NACHA/2013/nacha_file.xsd',
    root: 'ACHFile',
    tunables: { unqualifiedPathStepPolicy: 'defaultNamespace' },
    edit: ['AM Club', 'PM Club'],
  },
  {
    name: 'ping.cap',
    data: 'PCAP/src/test/resources/com/tresys/pcap/data/icmp.cap',
    schema: 'PCAP/src/main/resources/com/tresys/pcap/xsd/pcap.dfdl.xsd',
    root: 'PCAP',
    edit: ['<TTL>128', '<TTL>64'],
    // The schema reads both byte orders and by default writes big-endian, which the question before the save must tell.
    question: 'MagicNumber is computed, and changes from D4C3B2A1 to A1B2C3D4.',
    follows: /<(MagicNumber|Checksum|ComputedChecksum)>/,
  },
  {
    name: 'little.pcap',
    data: 'PCAP/src/test/resources/com/tresys/pcap/data/icmp.cap',
    schema: 'PCAP/src/main/resources/com/tresys/pcap/xsd/pcap.dfdl.xsd',
    root: 'PCAP',
    variables: { byteOrder: 'littleEndian' },
    edit: ['<TTL>128', '<TTL>64'],
    follows: /<(Checksum|ComputedChecksum)>/,
  },
  {
    name: 'header.dat',
    data: `${MIL_STD}/D1_all_fields.dat`,
    schema: `${MIL_STD}/xsd/milstd2045_hdr_test.dfdl.xsd`,
    edit: ['Recipient2', 'Recipientz'],
  },
];

test('samples of real formats take an edit, save, and parse again with just that change', async ({
  launch,
  folder,
}) => {
  test.skip(!existsSync(FORMATS), 'The corpus is not beside the project.');
  test.slow();
  const copy = (name: string, data: string) => folder.write(name, readFileSync(join(FORMATS, data)));
  const project = {
    formatVersion: 1,
    searchPath: ['ethernetIP', 'PCAP', 'mil-std-2045'].map((name) => join(FORMATS, name, 'src/main/resources')),
    plugins: [resolve('examples/plugins/ipv4-checksum.mjs')],
    bindings: SAMPLES.map(({ name, schema, root, tunables, variables }) => ({
      pattern: `*.${name.split('.')[1]}`,
      schema: join(FORMATS, schema),
      root,
      tunables,
      variables,
    })),
  };
  const app = await launch(folder.write('Formats.twproj', JSON.stringify(project)));
  await app.answer('Trust');
  const open = async (path: string) => {
    await app.open(path);
    await expect(app.status).toContainText('Round trip:', { timeout: 60_000 });
  };
  const infosetLines = async (name: string) => {
    await exportInfoset(app, 'XML', folder.path(name));
    return folder.read(name).split('\n');
  };

  for (const { name, data, edit, question, follows } of SAMPLES) {
    await test.step(name, async () => {
      await open(copy(name, data));
      await expect(app.problems).toHaveText([]);
      const asks = !(await app.status.innerText()).includes('identical');
      const before = await infosetLines(`${name}.before.xml`);
      await replace(app, edit[0], edit[1]);
      await expect(app.activeTab).toContainText('*');
      await app.press('Mod+s');
      if (question) await expect(app.dialog).toContainText(question);
      if (asks) await app.answer('Save');
      await expect(app.activeTab).toHaveText(name);
      await app.press('Mod+w');
      await open(folder.path(name));
      const after = await infosetLines(`${name}.after.xml`);
      const changed = after.flatMap((line, at) =>
        line === before[at] || follows?.test(line) ? [] : [[before[at], line]],
      );
      const edited = before.find((line) => line.includes(edit[0]));
      expect([after.length, changed]).toEqual([before.length, [[edited, edited.replace(edit[0], edit[1])]]]);
      await app.press('Mod+w');
    });
  }

  await test.step('an invoice whose amounts the schema would round is saved only once it keeps them', async () => {
    await open(copy('invoice.edi', `${EDIFACT}/TestData/INVOIC_D.03B_Interchange_with_UNA.txt`));
    const original = folder.read('invoice.edi');
    await expect(app.status).toContainText('Round trip: different');
    await replace(app, 'MyTown', 'OurTown');
    await app.press('Mod+s');
    await expect(app.dialog).toContainText(/Nothing was written.*as "49\.15": it would be read back as "49\.2"/);
    expect(folder.read('invoice.edi')).toBe(original);
    await app.answer('OK');

    project.bindings[0].tunables = { keepFractionDigits: 'true' };
    folder.write('Formats.twproj', JSON.stringify(project));
    await expect(app.problems).toHaveCount(0, { timeout: 60_000 });
    await app.press('Mod+s');
    await app.answer('Save');
    await expect(app.activeTab).toHaveText('invoice.edi');
    expect(folder.read('invoice.edi')).toMatch(/OurTown.*MOA\+66:49\.15:GBP/s);
  });
});
