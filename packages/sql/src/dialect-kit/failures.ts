import type { Catalog, DatabaseError, StoredTable } from '@holorm/core';

/** The name that one of PostgreSQL's messages is about: its last quoted part, or the dotted name after `column`. */
export function subjectOf({ message }: DatabaseError): string {
  const forms = [/^column "(.*)" of relation /s, /^column ([^"].*) does not exist$/s, /"(.*)"/s];
  return forms.map((form) => form.exec(message)?.[1]).find(Boolean) ?? '';
}

export function tableIn(catalog: Catalog, { schema = '', table = '' }: DatabaseError): StoredTable | undefined {
  const found = catalog.relation({ schema, name: table });
  return found?.kind === 'table' ? found : undefined;
}

export function columnNames({ columns }: StoredTable, indexes: readonly number[]): string[] {
  return indexes.map((index) => columns[index]!.name);
}

/** The text from the error's position on. */
export function textFrom(text: string, { position = '1' }: DatabaseError): { before: string; after: string } {
  const characters = Array.from(text);
  const at = Number(position) - 1;
  return { before: characters.slice(0, at).join(''), after: characters.slice(at).join('') };
}
