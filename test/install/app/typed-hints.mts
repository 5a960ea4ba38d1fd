import { HoloColumn } from 'holorm/decorators';
import type { HoloOptions } from 'holorm/typeorm';

class User {
  createdAt = new Date();
  @HoloColumn<User>({ after: 'createdAt', within: '1 day' }) seenAt = new Date();
  @HoloColumn<User>({ generate: ({ row }) => row.createdAt.getFullYear() }) year = 0;
  // @ts-expect-error: a misspelt property
  @HoloColumn<User>({ after: 'craetedAt' }) paidAt = new Date();
  // @ts-expect-error: a misspelt key
  @HoloColumn({ valuesRnge: [1, 2] }) level = 0;
  // @ts-expect-error: a misspelt kind
  @HoloColumn({ valuesKind: 'emial' }) email = '';
}

type Options = HoloOptions<{ User: User }>;

export const options: HoloOptions[] = [
  { entities: { User: { columns: { level: { distribution: 'zipf' } } }, 'User.tags': { size: 5 } } } satisfies Options,
  // @ts-expect-error: a misspelt property
  { entities: { User: { columns: { levle: {} } } } } satisfies Options,
  // @ts-expect-error: a misspelt entity
  { entities: { Usre: {} } } satisfies Options,
];
