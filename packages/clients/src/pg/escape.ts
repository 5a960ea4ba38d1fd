export function escapeIdentifier(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

export function escapeLiteral(text: unknown): string {
  if (typeof text !== 'string') return "''";
  const quoted = `'${text.replace(/['\\]/g, '$&$&')}'`;
  return text.includes('\\') ? ` E${quoted}` : quoted;
}
