import type { HoloConfig } from '@holorm/core';
import type { Fixture } from '../../support/database-pair.ts';

const references = (column: string, table: string, parent = 'id') => ({
  columns: [column],
  references: { table, columns: [parent] },
});

const config: HoloConfig = {
  seed: 11,
  tableDefaults: { writeable: true },
  schemas: [
    {
      name: 'public',
      tables: [
        {
          name: 'teams',
          size: 6,
          columns: [
            { name: 'id', type: 'integer', mode: 'counter', identity: 'serial' },
            { name: 'name', type: 'text', valuesBundle: 'colors', unique: true },
            { name: 'region', mode: 'enum', enumName: 'region', values: ['west', 'east', 'north'], nullCount: 1 },
            { name: 'budget', type: 'numeric(8,2)', valuesRange: [5, 120], nullCount: 1 },
          ],
          checks: [{ name: 'teams_budget_check', sql: 'budget >= 0' }],
        },
        {
          name: 'users',
          size: 40,
          columns: [
            { name: 'id', type: 'integer', mode: 'counter', identity: 'serial' },
            { name: 'email', type: 'varchar(16)', valuesPattern: '[a-d][a-z_]{2}@x\\.io', unique: true },
            {
              name: 'name',
              type: 'text',
              values: ['Ann', 'ann', 'Anna', 'Bob', 'Éva', 'Zoë', '', "O'Neil", '10', '9'],
            },
            { name: 'tier', mode: 'enum', enumName: 'tier', values: ['free', 'silver', 'gold'], defaultValue: 'free' },
            { name: 'age', type: 'integer', valuesRange: [18, 30], nullCount: 7 },
            { name: 'score', type: 'numeric(5,2)', values: ['-10.5', '-2', '0', '2.25', '9.99', '10'], nullCount: 6 },
            { name: 'active', type: 'boolean', defaultValue: true },
            { name: 'team_id', type: 'integer', nullCount: 9 },
            { name: 'boss_id', type: 'integer', nullable: true },
            { name: 'deleted_at', type: 'timestamptz', nullCount: 32 },
          ],
          foreignKeys: [
            { ...references('team_id', 'teams'), onDelete: 'set null', onUpdate: 'cascade' },
            { ...references('boss_id', 'users'), onDelete: 'set null' },
          ],
          checks: [{ name: 'users_age_check', sql: 'age >= 0' }],
        },
        {
          name: 'profiles',
          size: 25,
          columns: [
            { name: 'id', type: 'uuid', defaultSql: 'gen_random_uuid()' },
            { name: 'user_id', type: 'integer', unique: true },
            { name: 'born', type: 'date', valuesRange: [7000, 7010], nullCount: 4 },
            { name: 'verified', type: 'boolean', nullCount: 5 },
            { name: 'bio', type: 'text', valuesTextKind: 'phrase', nullCount: 3 },
          ],
          primaryKey: ['id'],
          foreignKeys: [{ ...references('user_id', 'users'), onDelete: 'cascade', onUpdate: 'cascade' }],
        },
        {
          name: 'posts',
          size: 70,
          columns: [
            { name: 'id', type: 'bigint', mode: 'counter', identity: 'serial' },
            { name: 'user_id', type: 'integer' },
            { name: 'slug', type: 'text', valuesPattern: '[a-c]{2}-[0-9]{2}' },
            { name: 'status', mode: 'enum', enumName: 'status', values: ['new', 'live', 'gone'], nullCount: 10 },
            { name: 'views', type: 'integer', valuesRange: [0, 20], distributionQuality: 'high', defaultValue: 0 },
            { name: 'rating', type: 'double precision', values: [-1.5, 0, 0.25, 3, 4.5], nullCount: 15 },
            { name: 'at', type: 'timestamp', defaultValue: '2020-02-03 04:05:06' },
          ],
          uniqueKeys: [{ name: 'posts_live_slug', columns: ['slug'], where: "status = 'live'" }],
          foreignKeys: [{ ...references('user_id', 'users'), onDelete: 'cascade' }],
        },
        {
          name: 'tags',
          size: 8,
          columns: [
            { name: 'code', type: 'varchar(12)', valuesBundle: 'fruits' },
            { name: 'weight', type: 'smallint', valuesRange: [1, 3], nullCount: 2 },
          ],
          primaryKey: ['code'],
        },
        {
          name: 'post_tags',
          size: 90,
          columns: [
            { name: 'post_id', type: 'bigint' },
            { name: 'tag', type: 'varchar(12)' },
          ],
          primaryKey: ['post_id', 'tag'],
          foreignKeys: [
            { ...references('post_id', 'posts'), onDelete: 'cascade' },
            { ...references('tag', 'tags', 'code'), onUpdate: 'cascade' },
          ],
        },
        {
          name: 'notes',
          size: 0,
          columns: [
            { name: 'id', type: 'integer', mode: 'counter', identity: 'serial' },
            { name: 'user_id', type: 'integer', nullable: true },
            { name: 'body', type: 'text', nullable: true },
          ],
          uniqueKeys: [{ columns: ['user_id', 'body'] }],
          foreignKeys: [{ ...references('user_id', 'users'), deferrable: 'deferred' }],
        },
      ],
    },
  ],
};

const ddl = `
  CREATE TYPE region AS ENUM ('west', 'east', 'north');
  CREATE TYPE tier AS ENUM ('free', 'silver', 'gold');
  CREATE TYPE status AS ENUM ('new', 'live', 'gone');
  CREATE TABLE teams (
    id serial PRIMARY KEY, name text NOT NULL UNIQUE, region region, budget numeric(8,2) CHECK (budget >= 0));
  CREATE TABLE users (
    id serial PRIMARY KEY, email varchar(16) NOT NULL UNIQUE, name text NOT NULL, tier tier NOT NULL DEFAULT 'free',
    age integer CHECK (age >= 0), score numeric(5,2), active boolean NOT NULL DEFAULT true,
    team_id integer REFERENCES teams ON DELETE SET NULL ON UPDATE CASCADE,
    boss_id integer REFERENCES users ON DELETE SET NULL, deleted_at timestamptz);
  CREATE TABLE profiles (
    id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
    user_id integer NOT NULL UNIQUE REFERENCES users ON DELETE CASCADE ON UPDATE CASCADE,
    born date, verified boolean, bio text);
  CREATE TABLE posts (
    id bigserial PRIMARY KEY, user_id integer NOT NULL REFERENCES users ON DELETE CASCADE, slug text NOT NULL,
    status status, views integer NOT NULL DEFAULT 0, rating double precision,
    at timestamp NOT NULL DEFAULT '2020-02-03 04:05:06');
  CREATE UNIQUE INDEX posts_live_slug ON posts (slug) WHERE status = 'live';
  CREATE TABLE tags (code varchar(12) PRIMARY KEY, weight smallint);
  CREATE TABLE post_tags (
    post_id bigint REFERENCES posts ON DELETE CASCADE, tag varchar(12) REFERENCES tags ON UPDATE CASCADE,
    PRIMARY KEY (post_id, tag));
  CREATE TABLE notes (
    id serial PRIMARY KEY, user_id integer REFERENCES users DEFERRABLE INITIALLY DEFERRED, body text,
    UNIQUE (user_id, body));`;

export const forum: Fixture = { config, ddl };

/** Leaves inserted, changed and deleted rows in every table, at both ends of each order and among equal values. */
export const forumWrites = `
  INSERT INTO teams (name, region, budget) VALUES ('Aa', NULL, 0), ('zz', 'north', 999.5);
  INSERT INTO users (email, name, tier, age, score, active, team_id, boss_id) VALUES
    ('a@x.io', 'Ann', 'gold', NULL, NULL, false, 7, 1), ('zz@x.io', 'Ångström', 'free', 99, -99.99, true, NULL, 41),
    ('b_%@x.io', 'An', 'silver', 0, 2.25, true, 2, NULL);
  INSERT INTO users (id, email, name, age, team_id) VALUES (-5, 'neg@x.io', 'Bob', 20, 1);
  UPDATE users SET age = age + 1, tier = 'gold' WHERE id % 7 = 0;
  UPDATE users SET score = NULL, team_id = 3, deleted_at = '2001-01-01Z' WHERE id % 9 = 1;
  DELETE FROM users WHERE id IN (2, 17, 40);
  DELETE FROM teams WHERE id = 4;
  INSERT INTO posts (user_id, slug, status, views, rating) SELECT id, 'n-' || id, 'new', 5, 3 FROM users WHERE id > 37 ORDER BY id;
  UPDATE posts SET views = 100 - views, status = NULL, user_id = 1 WHERE id % 11 = 0;
  DELETE FROM posts WHERE id % 13 = 1;
  UPDATE profiles SET verified = NOT verified, born = born + 3, bio = 'changed' WHERE user_id % 4 = 0;
  INSERT INTO tags VALUES ('Zest', NULL);
  UPDATE tags SET code = 'first' WHERE code = (SELECT min(code) FROM tags WHERE code <> 'Zest');
  INSERT INTO post_tags SELECT id, 'Zest' FROM posts WHERE id % 10 = 0;
  INSERT INTO notes (user_id, body) VALUES (1, 'a'), (1, NULL), (NULL, 'a'), (3, 'b'), (NULL, NULL);`;
