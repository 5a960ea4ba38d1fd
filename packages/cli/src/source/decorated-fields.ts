interface Path {
  readonly node: { definite?: boolean; readonly name?: string };
  get(part: string): Path;
  traverse(visitor: Readonly<Record<string, (path: Path) => void>>): void;
  replaceWithSourceString(source: string): void;
}

/**
 * A Babel plugin that lets the loader compile entities. Its legacy decorators fail on `id!: number`, and leave each field
 * a call that throws unless another plugin, which the loader lacks, replaces it by the field's initializer.
 */
export const DECORATED_FIELDS = {
  visitor: {
    Program: {
      enter(program: Path): void {
        program.traverse({
          ClassProperty({ node }) {
            node.definite = false;
          },
        });
      },
      exit(program: Path): void {
        program.traverse({
          CallExpression(call) {
            const callee = call.get('callee');
            if (callee.node.name?.includes('initializerWarningHelper'))
              callee.replaceWithSourceString('(field, owner) => field?.initializer?.call(owner)');
          },
        });
      },
    },
  },
};
