/** The layers of web/. docs/contributing.md draws them. */

const forbid = (name, from, to) => ({ name, severity: 'error', from: { path: from }, to });

export default {
  forbidden: [
    forbid('no-circles', '^', { circular: true }),
    forbid('lib-stands-alone', '^web/lib/', { path: '^web/(app|cli)/' }),
    forbid('app-and-cli-are-apart', '^web/(app|cli)/', { pathNot: '^web/(lib|$1)/' }),
    forbid('manual-stands-alone', '^web/manual/', { pathNot: '^web/manual/' }),
    forbid('nothing-imports-the-shell', '^web/app/(?!shell/)', { path: '^web/app/shell/' }),
    forbid('features-are-apart', '^web/app/features/([^/]+)/', {
      path: '^web/app/features/',
      pathNot: '^web/app/features/$1/',
    }),
    forbid('common-knows-no-feature', '^web/app/common/', { path: '^web/app/features/' }),
    forbid('state-knows-no-view', '^web/app/state/', { path: '^web/app/(features|common)/' }),
    forbid('state-draws-nothing', '^web/app/state/', {
      path: '^web/app/widgets/',
      dependencyTypesNot: ['type-only'],
    }),
    forbid('widgets-know-no-model', '^web/app/widgets/', {
      pathNot: ['^web/app/widgets/', '^web/lib/(lists|tables/plain)\\.ts$'],
    }),
    forbid('every-file-has-a-layer', '^web/app/(?!(state|widgets|common|features|shell)/)', {}),
  ],
  options: {
    includeOnly: '^(web|scripts)/',
    // An import of types alone ties two files together too.
    tsPreCompilationDeps: true,
  },
};
