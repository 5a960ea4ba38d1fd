export function isServerFunction(name: string): boolean {
  return name.startsWith('pg_');
}
