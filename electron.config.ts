import type { Configuration } from 'electron-builder';

/** Playwright drives the main process through its inspector, which a shipped build has fused off. */
const isTestBuild = process.env.TRACKWEAVE_TEST_BUILD === '1';
/** Electron 25, on which the desktop tests can run too, lacks the newest fuse. */
const isOldRuntime = process.argv.some((argument) => argument.includes('electronVersion=25.'));

const config: Configuration = {
  appId: 'org.trackweave.app',
  productName: 'Trackweave',
  directories: { output: 'release', buildResources: 'build/icons' },
  artifactName: 'trackweave-${version}-${os}-${arch}.${ext}',
  // better-sqlite3's Node-API binary serves Node and Electron alike.
  npmRebuild: false,
  electronLanguages: ['en-US', 'en'],
  files: [
    'dist/**',
    '!dist/main/{cli.cjs,server-*}',
    '!node_modules/**',
    'node_modules/better-sqlite3/{package.json,LICENSE,lib/**}',
    'node_modules/better-sqlite3/prebuilds/${platform}-${arch}.node',
    'node_modules/piscina/{package.json,LICENSE,dist/**/*.js}',
  ],
  asarUnpack: ['node_modules/better-sqlite3/prebuilds/*'],
  electronFuses: {
    runAsNode: false,
    enableNodeOptionsEnvironmentVariable: false,
    enableNodeCliInspectArguments: isTestBuild,
    enableEmbeddedAsarIntegrityValidation: true,
    onlyLoadAppFromAsar: true,
    // Flipping fuses breaks the ad hoc signature that an unsigned build needs on Apple silicon.
    resetAdHocDarwinSignature: true,
    ...(!isOldRuntime && { grantFileProtocolExtraPrivileges: false }),
  },
  fileAssociations: [
    {
      ext: 'trackweave',
      name: 'Trackweave scenario',
      mimeType: 'application/x-trackweave',
      role: 'Editor',
    },
  ],
  // Windows registers a file type only for an install that serves every user.
  nsis: { oneClick: false, perMachine: true },
  win: { target: 'nsis' },
  mac: { target: 'dmg', category: 'public.app-category.productivity' },
  linux: {
    target: ['AppImage', 'deb'],
    executableName: 'trackweave',
    category: 'Science',
    maintainer: 'The Trackweave contributors',
  },
  // A deb must name a home page. The workflow gives the repository's.
  ...(process.env.TRACKWEAVE_HOMEPAGE && {
    extraMetadata: { homepage: process.env.TRACKWEAVE_HOMEPAGE },
  }),
};

export default config;
