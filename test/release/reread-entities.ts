/** MikroORM configs with parts that the first release left out or filled otherwise. `core` is the ORM's package. */
export function skippedParts({ defineEntity, Type }) {
  const p = defineEntity.properties;
  const entity = (name: string, properties = {}, rest = {}) =>
    defineEntity({ name, properties: { id: p.integer().primary(), ...properties }, ...rest });
  const account = (more = {}) => entity('Account', { name: p.string(), ...more });
  class Upper extends Type {
    convertToJSValue = (stored) => stored.toUpperCase();
  }
  return {
    'wildcard-schema'() {
      const Account = account({ ticketId: p.integer().nullable() });
      const state = p.enum(['open', 'shut']).nativeEnumName('ticket_state');
      return { entities: [Account, entity('Ticket', { state, account: () => p.manyToOne(Account) }, { schema: '*' })] };
    },
    'skipped-table'() {
      const Account = account();
      const Audit = entity('Audit', { account: () => p.manyToOne(Account) });
      return { entities: [Account, Audit], schemaGenerator: { skipTables: ['audit'] } };
    },
    'skipped-column': () => ({
      entities: [account({ note: p.string(), code: p.string().unique().nullable() })],
      schemaGenerator: { skipColumns: { account: ['note'] } },
    }),
    'custom-field'() {
      const Label = defineEntity({ name: 'Label', embeddable: true, properties: { word: p.type(Upper) } });
      return { entities: [account({ label: () => p.embedded(Label).object().nullable() }), Label] };
    },
  };
}

/** TypeORM entities with a view whose query has a parameter, which the first release left as a placeholder. */
export function viewWithParameter({ EntitySchema }) {
  const id = { type: 'int', primary: true, generated: true };
  const expression = (source) =>
    source.createQueryBuilder().select('a.id', 'id').from('account', 'a').where('a.id > :least', { least: 5 });
  return [
    new EntitySchema({ name: 'account', columns: { id, name: { type: 'text' } } }),
    new EntitySchema({ name: 'recent', type: 'view', columns: { id: { type: 'int' } }, expression }),
  ];
}
