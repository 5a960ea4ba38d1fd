import { unsupported } from '@holorm/core';
import type { Expression } from '@holorm/sql';

/** The value of what SET gives a variable: literals and variables, under CONCAT and REPLACE, as apps edit `sql_mode`. */
export function assignedValue(node: Expression, variable: (name: string) => string): string {
  if (node.kind === 'string') return node.value;
  if (node.kind === 'number') return node.text;
  if (node.kind === 'subquery' && node.form === 'scalar' && !node.query.limit) {
    const { body } = node.query;
    if (body.kind === 'select' && body.items.length === 1 && body.from.length === 0 && !body.where && !body.having)
      return assignedValue(body.items[0]!.expression, variable);
  }
  if (node.kind === 'call') {
    const name = node.name.join('.').toLowerCase();
    const args = node.args.map((arg) => assignedValue(arg, variable));
    const [text = '', old = '', replacement = ''] = args;
    if (name === 'system variable') return variable(text);
    if (name === 'concat' && args.length > 0) return args.join('');
    if (name === 'replace' && args.length === 3) return old === '' ? text : text.split(old).join(replacement);
  }
  throw unsupported('setting a variable to an expression', 'Use literals, system variables, CONCAT and REPLACE');
}
