// Wraps the unpacked Linux app with the system's own tools, where electron-builder cannot download its.
import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { ROOT } from './project.mjs';
import { hasProgram, LIBRARIES } from './system-packages.mjs';

/** @typedef {{ name: string, productName: string, version: string, description: string, author: string }} Manifest */

// These agree with electron-builder.yml.
const EXECUTABLE = 'tagwright-editor';
const PROJECT_TYPE = 'application/x-tagwright-project';

/**
 * @param {string} unpacked
 * @param {string} stem the package's path without an extension
 * @returns {string[]} the files made
 */
export function wrapAsTarball(unpacked, stem) {
  const rename = `--transform=s|^[^/]*|${basename(stem)}|S`;
  const file = `${stem}.tar.gz`;
  execFileSync('tar', ['--owner=0', '--group=0', rename, '-czf', file, '-C', dirname(unpacked), basename(unpacked)]);
  return [file];
}

/**
 * @param {string} unpacked
 * @param {string} stem the package's path without an extension
 * @param {Manifest} manifest
 * @returns {string[]} the files made: none on a system with no dpkg
 */
export function wrapAsDeb(unpacked, stem, manifest) {
  if (!hasProgram('dpkg-deb')) return [];
  const tree = fs.mkdtempSync(`${stem}.tree-`);
  const home = `/opt/${manifest.productName}`;
  try {
    fs.chmodSync(tree, 0o755);
    fs.cpSync(unpacked, join(tree, home), { recursive: true });
    // Chromium's sandbox needs this where unprivileged user namespaces are turned off.
    fs.chmodSync(join(tree, home, 'chrome-sandbox'), 0o4755);
    for (const [path, text] of Object.entries(systemFiles(manifest))) {
      fs.mkdirSync(dirname(join(tree, path)), { recursive: true });
      fs.writeFileSync(join(tree, path), text);
    }
    fs.mkdirSync(join(tree, 'usr/bin'));
    fs.symlinkSync(`${home}/${EXECUTABLE}`, join(tree, 'usr/bin', EXECUTABLE));
    execFileSync('dpkg-deb', ['--root-owner-group', '-Zgzip', '--build', tree, `${stem}.deb`]);
    return [`${stem}.deb`];
  } finally {
    fs.rmSync(tree, { recursive: true, force: true });
  }
}

/**
 * @param {Manifest} manifest
 * @returns {Record<string, string>} each file's text by its path
 */
function systemFiles({ name, productName, version, description, author }) {
  return {
    'DEBIAN/control': `Package: ${name}
Version: ${version}
Architecture: ${execFileSync('dpkg', ['--print-architecture'], { encoding: 'utf8' }).trim()}
Maintainer: ${author}
Section: editors
Priority: optional
Depends: ${Object.keys(LIBRARIES).join(', ')}
Description: ${description}
`,
    [`usr/share/applications/${EXECUTABLE}.desktop`]: `[Desktop Entry]
Type=Application
Name=${productName}
Comment=${description}
Exec=${EXECUTABLE} %F
Icon=${EXECUTABLE}
Categories=Development;
MimeType=${PROJECT_TYPE};
StartupWMClass=${productName}
`,
    [`usr/share/mime/packages/${EXECUTABLE}.xml`]: `<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="${PROJECT_TYPE}">
    <comment>${productName} project</comment>
    <glob pattern="*.twproj"/>
  </mime-type>
</mime-info>
`,
    [`usr/share/icons/hicolor/scalable/apps/${EXECUTABLE}.svg`]: fs.readFileSync(join(ROOT, 'build/icon.svg'), 'utf8'),
  };
}
