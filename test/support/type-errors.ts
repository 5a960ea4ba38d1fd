import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { API, ModuleKind, ScriptTarget } from 'typescript/sync';

const root = join(import.meta.dirname, '../..');

/** What the compiler finds wrong in some programs, and in the declarations that `holorm` gives them under a condition. */
export function typeErrors(files: readonly string[], condition: 'import' | 'require', options = {}): string[] {
  const { exports } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const paths = Object.entries(exports).flatMap(([path, target]) => {
    const { types } = target[condition] ?? target;
    return types ? [[`holorm${path.slice(1)}`, [join(root, types)]]] : [];
  });
  const api = new API({ cwd: root });
  try {
    const program = api.createProgram(files, {
      module: ModuleKind.NodeNext,
      target: ScriptTarget.ES2023,
      types: ['node'],
      strict: true,
      paths: Object.fromEntries(paths),
      ...options,
    });
    const checked = program.getSourceFileNames().filter((file) => !file.includes('/node_modules/'));
    return [...program.getSyntacticDiagnostics(checked), ...program.getSemanticDiagnostics(checked)].map(
      ({ fileName, text }) => `${relative(root, fileName)}: ${text}`,
    );
  } finally {
    api.close();
  }
}
