// electron-builder's configuration.
import { LICENCES } from './licences.js';

export const TARGETS = {
  win32: ['nsis', 'portable'],
  darwin: ['dmg'],
  linux: ['AppImage', 'deb', 'tar.gz'],
};

export const config = {
  appId: 'org.sturmlab.app',
  artifactName: '${name}-${version}-${os}-${arch}.${ext}',
  directories: { output: 'dist/packages', buildResources: 'build' },
  icon: 'build/icon.png',
  // Everything is bundled, so the archive needs no package.
  files: ['dist/{main,preload,renderer}/**', `!**/${LICENCES}`, '!node_modules'],
  extraResources: [
    { from: `dist/${LICENCES}`, to: LICENCES },
    { from: 'LICENSE', to: 'LICENSE' },
  ],
  // A deb must name a home page. The project has none, and this domain is reserved for saying so.
  extraMetadata: { homepage: 'https://sturm-lab.invalid' },
  npmRebuild: false,
  publish: null,
  fileAssociations: [{ ext: 'sturm', name: 'Sturm Lab document', mimeType: 'application/x-sturm-lab', role: 'Editor' }],
  electronFuses: {
    runAsNode: false,
    // The app has no cookie, and encryption would have the system ask for its keyring.
    enableCookieEncryption: false,
    enableNodeOptionsEnvironmentVariable: false,
    enableNodeCliInspectArguments: false,
    enableEmbeddedAsarIntegrityValidation: true,
    onlyLoadAppFromAsar: true,
    grantFileProtocolExtraPrivileges: false,
    resetAdHocDarwinSignature: true,
  },
  win: { target: TARGETS.win32 },
  // A file association needs an installation for the whole machine.
  nsis: { oneClick: false, perMachine: true, artifactName: '${name}-${version}-setup.${ext}' },
  portable: { artifactName: '${name}-${version}-portable.${ext}' },
  mac: { target: TARGETS.darwin, category: 'public.app-category.education' },
  // The command line is called sturm-lab.
  linux: {
    target: TARGETS.linux,
    category: 'Education;Math',
    executableName: 'sturm-lab-app',
    maintainer: 'The Sturm Lab developers',
  },
};

/** A package on the fallback runtime says in its name and its version that it is no release. */
export const testBuild = (electronDist, version) => ({
  ...config,
  electronDist,
  electronVersion: '25.1.1',
  extraMetadata: { ...config.extraMetadata, version: `${version}-test-build` },
  // Electron 25 does not have this fuse.
  electronFuses: { ...config.electronFuses, grantFileProtocolExtraPrivileges: undefined },
});
