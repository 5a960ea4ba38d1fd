import { strict as assert } from 'node:assert';
import { DatabaseError, HoloError, loadConfig, openDatabase } from 'holorm';
import { HoloColumn, HoloTable } from 'holorm/decorators';
import { exportData } from 'holorm/seed';
import { HoloDataSource } from 'holorm/typeorm';
import { setTypeParser } from 'pg-types';
import { Column, Entity, ManyToOne, PrimaryGeneratedColumn, QueryFailedError } from 'typeorm';

@Entity()
@HoloTable({ size: 20 })
class Team {
  @PrimaryGeneratedColumn('uuid') id!: string;
  @Column() name!: string;
}

@Entity()
@HoloTable({ size: 1_000_000_000 })
class User {
  @PrimaryGeneratedColumn() id!: number;
  @Column({ unique: true }) email!: string;
  @Column() @HoloColumn({ values: ['free', 'paid'] }) plan!: string;
  @ManyToOne(() => Team, { nullable: false }) team!: Team;
}

/** Reads, writes, resets and reloads through TypeORM. Gives the count of users after one is saved. */
export async function mainJob(): Promise<number> {
  const source = await new HoloDataSource({ type: 'postgres', synchronize: true, entities: [Team, User] }).initialize();
  const users = source.getRepository(User);

  const found = await users.findOneOrFail({ where: { id: 765_432_100 }, relations: { team: true } });
  assert.match(found.plan, /^(free|paid)$/);
  assert.match(found.team.id, /^[\da-f-]{36}$/);
  const byEmail = await users.createQueryBuilder('u').where('u.email = :email', { email: found.email }).getOneOrFail();
  assert.equal(byEmail.id, found.id);

  const saved = await users.save({ email: 'ada@example.com', plan: 'paid', team: found.team });
  assert.equal(saved.id, 1_000_000_001);
  const count = await users.count();
  await assert.rejects(users.save({ email: found.email, plan: 'free', team: found.team }), QueryFailedError);
  await users.remove(byEmail);
  assert.equal(await users.existsBy({ id: found.id }), false);

  await source.holo.saveState('state.json');
  source.holo.reset();
  assert.equal(await users.existsBy({ id: found.id }), true);
  assert.equal(await users.existsBy({ id: saved.id }), false);

  await source.holo.loadState('state.json');
  assert.equal(await users.existsBy({ id: saved.id }), true);

  // Each subpath throws the classes that `holorm` exports, and decodes with the app's own `pg-types`.
  await assert.rejects(source.holo.query('SELEC'), DatabaseError);
  setTypeParser(20, (digits) => `int8:${digits}`);
  assert.equal((await source.query('SELECT 1::bigint AS n'))[0].n, 'int8:1');
  setTypeParser(20, (digits) => digits);
  await source.destroy();
  assert.throws(() => source.holo, HoloError);
  return count;
}

export async function planetFromFile(): Promise<unknown> {
  const database = await openDatabase(await loadConfig('config.yaml'));
  const { rows } = await database.query('SELECT name FROM sky.planets WHERE id = 3');
  const { files } = await exportData(database, 'exported', { format: 'parquet', overwrite: true });
  assert.match(files[0]!.path, /sky\.planets\.parquet$/);
  await database.close();
  return rows[0]?.name;
}
