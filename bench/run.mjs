// Usage: npm run bench [-- SECTION...]
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join, parse } from 'node:path';

const SECTIONS = readdirSync(new URL('sections', import.meta.url)).map((file) => parse(file).name);

// Either makes every start of Node slower, which would flatter the ratios to `node -e 0`.
delete process.env.NODE_EXTRA_CA_CERTS;
delete process.env.NODE_OPTIONS;

const names = process.argv.length > 2 ? process.argv.slice(2) : SECTIONS;
const unknown = names.find((name) => !SECTIONS.includes(name));
if (unknown !== undefined) {
  console.error(`There is no section "${unknown}". The sections are ${SECTIONS.join(', ')}.`);
  process.exit(2);
}

console.log(`Node ${process.version} on ${cpus().length} cores of ${cpus()[0]?.model}`);
for (const name of names) {
  console.log(name);
  const folder = mkdtempSync(join(tmpdir(), 'tagwright-bench-'));
  try {
    const { measure } = await import(`./sections/${name}.mjs`);
    await measure(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
