// A cold start with no ORM.
import assert from 'node:assert';
import { fillBySelect } from './fill.js';
import { database, peakMegabytes, report, size, timed } from './timing.js';

const LAST_ROW = {
  async Holorm() {
    const { openDatabase } = await import('holorm');
    const columns = [
      { name: 'id', mode: 'counter' },
      { name: 'email', type: 'text', unique: true },
      { name: 'name', type: 'text' },
      { name: 'age', valuesRange: [0, 79] },
    ];
    const holo = await openDatabase({ schemas: [{ name: 'public', tables: [{ name: 'customers', size, columns }] }] });
    return (await holo.query('SELECT * FROM customers WHERE id = $1', [size])).rows[0];
  },

  async 'sql.js'() {
    const { default: initSqlJs } = await import('sql.js');
    const sqlite = new (await initSqlJs()).Database();
    sqlite.run('CREATE TABLE customers (id integer PRIMARY KEY, email text UNIQUE, name text, age integer)');
    sqlite.run(fillBySelect(size).next().value);
    return sqlite.prepare('SELECT * FROM customers WHERE id = ?').getAsObject([size]);
  },
};

const start = await timed(async () => assert.strictEqual((await LAST_ROW[database]()).id, size));
report({ start, memory: peakMegabytes() });
