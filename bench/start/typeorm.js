import { DataSource, EntitySchema } from 'typeorm';
import { fillUsers, measure } from './measure.js';

const User = new EntitySchema({
  name: 'User',
  tableName: 'users',
  columns: {
    id: { type: Number, primary: true, generated: true },
    email: { type: String, unique: true },
    name: { type: String },
    age: { type: Number },
  },
});

await measure({
  async Holorm(size) {
    const { HoloDataSource } = await import('holorm/typeorm');
    const source = await new HoloDataSource({ type: 'postgres', entities: [User] }, { size }).initialize();
    return source.manager.findOneBy(User, { id: size });
  },

  async 'sql.js'(size) {
    const { default: driver } = await import('sql.js');
    const source = await new DataSource({ type: 'sqljs', driver, entities: [User], synchronize: true }).initialize();
    await source.query(fillUsers(size));
    return source.manager.findOneBy(User, { id: size });
  },
});
