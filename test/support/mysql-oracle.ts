import { randomUUID } from 'node:crypto';
import mysql from 'mysql2/promise';

/** What needs a server that has no URL is reported as skipped. */
export const mysqlUrls = { mariadb: process.env.HOLORM_TEST_MARIADB_URL, mysql: process.env.HOLORM_TEST_MYSQL_URL };

export const isAbsent = (dialect: string): boolean => dialect in mysqlUrls && !mysqlUrls[dialect];

/** An empty database on that server. */
export async function createMysqlDatabase(server: keyof typeof mysqlUrls) {
  const mysqlUrl = mysqlUrls[server];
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
