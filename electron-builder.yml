appId: org.frel.workbench
productName: Frel
copyright: Frel is under the MIT licence.
artifactName: ${productName}-${version}-${os}-${arch}.${ext}
directories:
  buildResources: assets/icons
  output: release
icon: assets/icons/icon.png

# Every library is bundled, so no node_modules travel.
files:
  - dist/desktop/**
  - dist/renderer/**
  - '!node_modules'
extraResources:
  - LICENSE
  - from: dist/THIRD-PARTY-NOTICES.txt
    to: THIRD-PARTY-NOTICES.txt
npmRebuild: false
publish: null

fileAssociations:
  - ext: frel
    name: Frel project
    description: Frel project
    mimeType: application/x-frel
    role: Editor

electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  grantFileProtocolExtraPrivileges: false
  onlyLoadAppFromAsar: true
  enableEmbeddedAsarIntegrityValidation: true
  resetAdHocDarwinSignature: true

win:
  target: [nsis, portable]
nsis:
  artifactName: ${productName}-${version}-setup.${ext}
  oneClick: false
  # The file association needs it.
  perMachine: true
  allowToChangeInstallationDirectory: true
portable:
  artifactName: ${productName}-${version}-portable.${ext}

mac:
  category: public.app-category.productivity
  # Signed ad hoc, which the hardened runtime does not allow. With a certificate, remove these two lines.
  identity: '-'
  hardenedRuntime: false
  target:
    - target: dmg
      arch: [arm64, x64]

linux:
  target: [AppImage, tar.gz]
  # The command already has the name `frel`.
  executableName: frel-workbench
  category: Science;Engineering
  synopsis: Plant reliability with imprecise data
