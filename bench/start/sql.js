import { fillUsers, measure } from './measure.js';

await measure({
  async Holorm(size) {
    const { openDatabase } = await import('holorm');
    const columns = [
      { name: 'id', mode: 'counter' },
      { name: 'email', type: 'text', unique: true },
      { name: 'name', type: 'text' },
      { name: 'age', valuesRange: [0, 79] },
    ];
    const database = await openDatabase({ schemas: [{ name: 'public', tables: [{ name: 'users', size, columns }] }] });
    return (await database.query('SELECT * FROM users WHERE id = $1', [size])).rows[0];
  },

  async 'sql.js'(size) {
    const { default: initSqlJs } = await import('sql.js');
    const database = new (await initSqlJs()).Database();
    database.run('CREATE TABLE users (id integer PRIMARY KEY, email text UNIQUE, name text, age integer)');
    database.run(fillUsers(size));
    return database.prepare('SELECT * FROM users WHERE id = ?').getAsObject([size]);
  },
});
