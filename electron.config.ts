import type { Configuration, FileSet } from 'electron-builder';

/** Electron 25, on which the desktop tests can run too, lacks the newest fuse. */
const isOldRuntime = process.argv.some((argument) => argument.includes('electronVersion=25.'));

/**
 * The files for one system. The `${platform}` macro would name the system that builds, and plain
 * patterns here could only leave packages out.
 */
function filesFor(platform: NodeJS.Platform): FileSet {
  const filter = [
    'dist/**',
    '!dist/main/{cli.cjs,scripting.*,server-*}',
    '!node_modules/**',
    'node_modules/better-sqlite3/{package.json,LICENSE,lib/**}',
    `node_modules/better-sqlite3/prebuilds/${platform}-\${arch}.node`,
    'node_modules/piscina/{package.json,LICENSE,dist/**/*.js}',
  ];
  return { filter };
}

/** The libraries that Electron links to or loads. Ubuntu 24.04 renamed ALSA's. */
const DEB_DEPENDENCIES = [
  'libasound2t64 | libasound2',
  'libatspi2.0-0',
  'libc6 (>= 2.34)',
  'libgbm1',
  'libgtk-3-0',
  'libnotify4',
  'libnss3',
  'libsecret-1-0',
  'libuuid1',
  'libxss1',
  'libxtst6',
  'xdg-utils',
];

const config: Configuration = {
  appId: 'org.trackweave.app',
  productName: 'Trackweave',
  directories: { output: 'release', buildResources: 'build/icons' },
  artifactName: 'trackweave-${version}-${os}-${arch}.${ext}',
  // better-sqlite3's Node-API binary serves Node and Electron alike.
  npmRebuild: false,
  electronLanguages: ['en-US', 'en'],
  // The default AppImage runtime needs libfuse2, which Ubuntu no longer installs.
  toolsets: { appimage: '1.0.3' },
  asarUnpack: ['node_modules/better-sqlite3/prebuilds/*'],
  electronFuses: {
    runAsNode: false,
    enableNodeOptionsEnvironmentVariable: false,
    enableNodeCliInspectArguments: false,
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
  win: { target: 'nsis', files: [filesFor('win32')] },
  mac: {
    target: { target: 'dmg', arch: ['arm64', 'x64'] },
    files: [filesFor('darwin')],
    category: 'public.app-category.productivity',
  },
  deb: { depends: DEB_DEPENDENCIES },
  linux: {
    files: [filesFor('linux')],
    icon: 'build/icons/linux',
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
