/** Finds files, exports and packages that nothing uses. */

export default {
  entry: [
    'vite.*.config.ts',
    'scripts/*.js',
    'scripts/manual/{eleventy.config,layout.11ty}.js',
    'bench/*.bench.js',
    'web/lib/{node,browser}.ts',
    'web/lib/tables/index.ts',
    'web/**/*-worker.ts',
    'web/cli/main.ts',
    'web/app/shell/bundle.ts',
    'web/app/shell/site/{main,boot}.ts',
    'web/manual/main.ts',
    'web/app/public/*.js',
  ],
  project: ['{web,scripts,tests,bench}/**/*.{js,ts}', '!tests/data/**'],
  // The package's declarations must be able to name a type that an exported one is made of.
  ignoreExportsUsedInFile: { interface: true, type: true },
  // The tests read axe's file, and run that in the page. The build runs Eleventy's command.
  ignoreDependencies: ['axe-core', '@11ty/eleventy'],
  // Debian's programs, which npm does not install.
  ignoreBinaries: ['apt-cache', 'apt-get', 'cbc', 'clang-tidy', 'highs'],
};
