/** The guides that are followed on an example's installed packages, with that example. `test/install` follows the rest. */
export const EXAMPLE_GUIDES = {
  'docs/guides/jest.md': { example: 'nest', files: [] },
  'docs/guides/mikro-orm.md': { example: 'mikro-orm', files: ['package.json'] },
  'docs/guides/parallel.md': {
    example: 'shop',
    files: ['package.json', 'tsconfig.json', 'src/entities.ts', 'src/options.ts'],
  },
};
