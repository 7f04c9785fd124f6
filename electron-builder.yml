appId: app.valuebook.desktop
icon: resources/icon.png
files: [out, resources]
publish: null
npmRebuild: false

fileAssociations:
  - ext: valuebook
    name: Valuebook study
    description: Valuebook study
    mimeType: application/x-valuebook
    role: Editor

electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  grantFileProtocolExtraPrivileges: false
  # Changing a fuse breaks the signature, without which Apple silicon will not run the app.
  resetAdHocDarwinSignature: true

win:
  target: nsis
nsis:
  oneClick: false
  allowToChangeInstallationDirectory: true

mac:
  target: dmg
  category: public.app-category.finance

linux:
  target: AppImage
  category: Office
