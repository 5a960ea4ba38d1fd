/** What sets MySQL and MariaDB apart. All else is as MariaDB does it. */
export interface Flavour {
  readonly name: 'mysql' | 'mariadb';
  readonly server: 'MySQL' | 'MariaDB';
  readonly version: string;
}

export const MYSQL: Flavour = { name: 'mysql', server: 'MySQL', version: '8.4.0' };
export const MARIADB: Flavour = { name: 'mariadb', server: 'MariaDB', version: '10.11.0-MariaDB' };
