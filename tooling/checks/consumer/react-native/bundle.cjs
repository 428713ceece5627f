// Usage: node bundle.cjs TOOLS OUT exports|main, where TOOLS is the node_modules that holds Metro.
const { createRequire } = require('node:module');
const { join } = require('node:path');

const [tools, out, resolution] = process.argv.slice(2);
const requireTool = createRequire(join(tools, 'any.js'));
const { getDefaultConfig, mergeConfig } = requireTool('@react-native/metro-config');

const config = mergeConfig(getDefaultConfig(__dirname), {
  watchFolders: [join(__dirname, '..'), tools],
  resolver: { nodeModulesPaths: [tools], useWatchman: false, unstable_enablePackageExports: resolution === 'exports' },
  // These are React Native's own start-up, for which globals.js stands in.
  serializer: { getModulesRunBeforeMainModule: () => [], getPolyfills: () => [] },
  cacheStores: [],
  fileMapCacheDirectory: __dirname,
  maxWorkers: 1,
  reporter: { update() {} },
});

// The Hermes that npm has as a program is too old for class syntax, which the default profile keeps.
const options = { entry: 'index.js', platform: 'android', minify: false, unstable_transformProfile: 'default', out };
requireTool('metro').runBuild(config, options);
