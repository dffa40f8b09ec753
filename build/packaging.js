// electron-builder's configuration.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { FALLBACK } from './fallback-runtime.js';
import { LICENCES } from './licences.js';
import { root } from './paths.js';
import { LIBRARIES } from './system.js';

/** @typedef {import('electron-builder').Configuration} Configuration */

const APP_ID = 'org.sturmlab.app';
const { name, productName, version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

/** The tests name a folder of their own, and so leave real packages alone. */
export const PACKAGES = process.env.STURM_LAB_PACKAGES ?? 'dist/packages';

/** What electron-builder has a deb depend on beside `LIBRARIES`. A list of our own replaces its list. */
const USUAL_DEPENDS = [
  'libnotify4',
  'libxss1',
  'libxtst6',
  'xdg-utils',
  'libatspi2.0-0t64 | libatspi2.0-0',
  'libuuid1',
  'libsecret-1-0',
];

/** @satisfies {Configuration} */
export const RELEASE = {
  appId: APP_ID,
  // This names the deb's folder in /opt, and the sandbox's helper cannot start a program whose path has a space.
  productName: process.platform === 'linux' ? name : productName,
  artifactName: '${name}-${version}-${os}-${arch}.${ext}',
  directories: { output: PACKAGES, buildResources: 'build' },
  icon: 'build/icon.png',
  // Everything is bundled, so the archive needs no package.
  files: ['dist/{main,preload,renderer}/**', `!**/${LICENCES}`, '!node_modules'],
  extraResources: [
    { from: `dist/${LICENCES}`, to: LICENCES },
    { from: 'LICENSE', to: 'LICENSE' },
  ],
  extraMetadata: {
    // A deb must name a home page. The project has none, and this domain is reserved for saying so.
    homepage: 'https://sturm-lab.invalid',
    // On Linux, Electron names its window after this, and `syncDesktopName` does the same for the desktop file.
    desktopName: `${APP_ID}.desktop`,
  },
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

  win: { target: ['nsis', 'portable'] },
  // A file association needs an installation for the whole machine.
  nsis: { oneClick: false, perMachine: true, artifactName: '${name}-${version}-setup.${ext}' },
  // `true` gives each start a folder of its own. Otherwise they share one, which the second start empties.
  // electron-builder's manual asks for `false` here, but its code takes that for the default.
  portable: { unpackDirName: true, artifactName: '${name}-${version}-portable.${ext}' },

  mac: { target: ['dmg'], category: 'public.app-category.education' },

  linux: {
    target: ['AppImage', 'deb', 'tar.gz'],
    category: 'Education;Math',
    // The command line is called sturm-lab.
    executableName: 'sturm-lab-app',
    maintainer: 'The Sturm Lab developers',
    icon: 'build/icons',
    syncDesktopName: true,
    desktop: { entry: { Name: productName } },
  },
  // The default recommends a library for tray icons, and the app has none.
  deb: { depends: [...Object.values(LIBRARIES), ...USUAL_DEPENDS], recommends: [] },
  // The default is --no-sandbox.
  appImage: { executableArgs: [] },
};

/**
 * A package on the fallback runtime says in its name and its version that it is no release.
 * @param {string} electronDist The runtime's folder.
 * @returns {Configuration}
 */
export const testBuild = (electronDist) => ({
  ...RELEASE,
  electronDist,
  electronVersion: FALLBACK.version,
  extraMetadata: { ...RELEASE.extraMetadata, version: `${version}-test-build` },
  // Electron 25 does not have this fuse.
  electronFuses: { ...RELEASE.electronFuses, grantFileProtocolExtraPrivileges: undefined },
  // On X11 it names its window after the product.
  linux: { ...RELEASE.linux, desktop: { entry: { Name: productName, StartupWMClass: productName } } },
});
