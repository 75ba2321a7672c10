# `npm run dist` gathers the app in release/app and passes it the Electron runtime to use.
appId: app.tagwright.editor
productName: Tagwright
copyright: Copyright The Tagwright authors
artifactName: ${name}-${version}-${os}-${arch}.${ext}
directories:
  app: release/app
  output: release
  buildResources: build
# The engine runs in a thread and imports an ES module, and older runtimes can do neither from an archive.
asar: false
npmRebuild: false
# All packages but one are in the bundles. Node finds that one by looking upwards from the app.
files: ["**/*", "!**/node_modules/**"]
extraResources:
  - from: node_modules/libxml2-wasm
    to: node_modules/libxml2-wasm
publish: null
icon: build/icon.png
fileAssociations:
  - ext: twproj
    name: Tagwright project
    description: Tagwright project
    mimeType: application/x-tagwright-project
    role: Editor

win:
  target: [nsis, portable]
nsis:
  artifactName: ${name}-${version}-setup-${arch}.${ext}
  oneClick: false
  # File associations are registered only by an installation for all users.
  perMachine: true
  allowToChangeInstallationDirectory: true
portable:
  artifactName: ${name}-${version}-portable-${arch}.${ext}

mac:
  target: [dmg]
  category: public.app-category.developer-tools

linux:
  target: [AppImage, deb]
  executableName: tagwright-editor
  category: Development
  maintainer: The Tagwright authors
