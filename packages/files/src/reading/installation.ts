// The build puts build/holorm-on-demand.cjs in the place of this module.

/** A file of this package, beside which its peers are found. Undefined within an app's bundle. */
export const installedAt: string | undefined = import.meta.url;

/** Loaders of the dependencies that are loaded on first use, written so that an app's bundler takes them in. */
export const bundledDependencies: ReadonlyMap<string, () => unknown> = new Map();
