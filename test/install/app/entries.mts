// With no skipLibCheck, this checks the declarations of every entry.
export type * as browser from 'holorm/browser';
export type * as mikroOrm from 'holorm/mikro-orm';
export type * as pg from 'holorm/pg';
export type * as prepare from 'holorm/prepare';
export type * as server from 'holorm/server';
