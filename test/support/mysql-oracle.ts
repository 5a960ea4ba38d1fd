import { randomUUID } from 'node:crypto';
import mysql from 'mysql2/promise';

/** With none, what needs MariaDB is reported as skipped. */
export const mysqlUrl = process.env.HOLORM_TEST_MYSQL_URL;

/** An empty database on the MariaDB server. */
export async function createMysqlDatabase() {
  const name = `holorm_${randomUUID().slice(0, 8)}`;
  const admin = await mysql.createConnection(mysqlUrl!);
  await admin.query(`CREATE DATABASE ${name} CHARACTER SET utf8mb4 COLLATE utf8mb4_general_ci`);
  const url = new URL(mysqlUrl!);
  url.pathname = `/${name}`;
  const drop = async () => {
    await admin.query(`DROP DATABASE ${name}`);
    await admin.end();
  };
  return { name, url: url.href, drop };
}
