/** Test suites start again and again; once is enough. */
const alreadySaid = new Set<string>();

/** Names what entities declare and Holorm does not honour. A process warning shows even with the ORM's logging off. */
export function warnOnce(message: string): void {
  if (!alreadySaid.has(message)) process.emitWarning(message, { type: 'HoloWarning', code: 'HOLORM_UNENFORCED' });
  alreadySaid.add(message);
}

export function warnOfSkippedMigrations(): void {
  warnOnce(
    "The ORM's migrations are skipped, because Holorm takes the schema from the entities. Whatever only a migration " +
      'makes, such as a trigger, a function, an index or a row, is absent. Test it on a real server.',
  );
}
