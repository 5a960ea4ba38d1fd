import { HoloColumn, HoloTable } from '@holorm/decorators';
import {
  Check,
  Column,
  CreateDateColumn,
  DeleteDateColumn,
  Entity,
  Index,
  JoinColumn,
  JoinTable,
  ManyToMany,
  ManyToOne,
  OneToMany,
  OneToOne,
  PrimaryColumn,
  PrimaryGeneratedColumn,
  type Relation,
  RelationId,
  Unique,
  UpdateDateColumn,
  VersionColumn,
  ViewColumn,
  ViewEntity,
  VirtualColumn,
} from 'typeorm';

export class Coordinates {
  @Column('double precision') @HoloColumn({ valuesRange: [-90, 90] }) latitude: number;
  @Column('double precision') longitude: number;
}

export class Address {
  @Column('varchar') @HoloColumn({ valuesBundle: 'cities' }) city: string;
  @Column('char', { length: 5, nullable: true }) zip: string | null;
  @Column(() => Coordinates) location: Coordinates;
}

@Entity()
export class Profile {
  @PrimaryGeneratedColumn('uuid') id: string;
  @Column('text', { nullable: true }) bio: string | null;
  @OneToOne(
    () => User,
    (user) => user.profile,
  )
  user: Relation<User>;
}

@Entity()
@HoloTable({ size: 30 })
@Index(['nickname'], { unique: true, where: '"deletedAt" IS NULL' })
@Check('"age" >= 0')
export class User {
  @PrimaryGeneratedColumn() id: number;
  @Column('varchar', { unique: true, length: 60 }) email: string;
  @Column('varchar') @HoloColumn({ valuesBundle: 'forenames' }) name: string;
  @Column('varchar', { nullable: true }) nickname: string | null;
  @Column('int', { nullable: true }) @HoloColumn({ valuesRange: [18, 40], nullCount: 4 }) age: number | null;
  @Column('enum', { enum: ['reader', 'editor', 'admin'], default: 'reader' }) role: string;
  @Column('boolean', { default: true }) active: boolean;
  @Column('varchar', { select: false, default: 'secret' }) password: string;
  @Column('jsonb', { default: {} })
  @HoloColumn({ values: [{ theme: 'dark', beta: true }, { theme: 'light' }, { limits: { posts: 3 } }] })
  settings: object;
  @Column(() => Address) address: Address;
  @OneToOne(
    () => Profile,
    (profile) => profile.user,
    { cascade: true, onDelete: 'SET NULL' },
  )
  @JoinColumn()
  profile: Profile | null;
  @ManyToOne(() => User, { onDelete: 'SET NULL' }) mentor: User | null;
  @OneToMany(
    () => Post,
    (post) => post.author,
    { cascade: true },
  )
  posts: Post[];
  @VirtualColumn('int', {
    query: (alias) => `SELECT COUNT(*) FROM "post" WHERE "authorId" = ${alias}.id`,
    select: false,
  })
  postCount: number;
  @CreateDateColumn() createdAt: Date;
  @UpdateDateColumn() updatedAt: Date;
  @DeleteDateColumn() deletedAt: Date | null;
}

@Entity()
@HoloTable({ size: 12 })
export class Tag {
  @PrimaryColumn('varchar', { length: 20 }) code: string;
  @Column('int', { default: 0 }) weight: number;
  @ManyToMany(
    () => Post,
    (post) => post.tags,
  )
  posts: Post[];
}

export const cents = { to: (euros?: number) => euros && Math.round(euros * 100), from: (held: number) => held / 100 };

@Entity()
@HoloTable({ size: 80 })
@Unique(['author', 'slug'])
export class Post {
  @PrimaryGeneratedColumn() id: number;
  @Column('varchar', { length: 200 }) @HoloColumn({ valuesTextKind: 'title' }) title: string;
  @Column('varchar', { length: 40 }) slug: string;
  @Column('int', { default: 0 }) @HoloColumn({ valuesRange: [0, 25] }) views: number;
  @Column({ type: 'int', generatedType: 'STORED', asExpression: 'views * 2' }) score: number;
  @Column('numeric', { precision: 4, scale: 2, nullable: true }) rating: string | null;
  @Column({ type: 'int', transformer: cents, default: 0 }) price: number;
  @Column('text', { array: true, default: [] })
  @HoloColumn({ values: [[], ['news'], ['news', 'tech'], ['a "b"', 'c,d']] })
  topics: string[];
  @Column('timestamptz', { nullable: true }) publishedAt: Date | null;
  @VersionColumn() version: number;
  @Column('int') authorId: number;
  @ManyToOne(
    () => User,
    (user) => user.posts,
    { nullable: false },
  )
  author: User;
  @ManyToMany(
    () => Tag,
    (tag) => tag.posts,
    { cascade: ['insert'] },
  )
  @JoinTable()
  tags: Tag[];
  @OneToMany(
    () => Comment,
    (comment) => comment.post,
    { cascade: true },
  )
  comments: Comment[];
}

@Entity()
@HoloTable({ size: 120 })
export class Comment {
  @PrimaryGeneratedColumn('increment', { type: 'bigint' }) id: string;
  @Column('text') body: string;
  @ManyToOne(
    () => Post,
    (post) => post.comments,
    { onDelete: 'CASCADE', orphanedRowAction: 'delete' },
  )
  post: Post;
  @RelationId((comment: Comment) => comment.post) postId: number;
  @ManyToOne(() => Tag, { eager: true, onUpdate: 'CASCADE', onDelete: 'SET NULL' }) mood: Tag | null;
  @ManyToOne(() => User, { lazy: true, onDelete: 'SET NULL' }) writer: Promise<User | null>;
}

/** Its key is also a reference. */
@Entity()
export class Preference {
  @PrimaryColumn('int') userId: number;
  @OneToOne(() => User, { onDelete: 'CASCADE' }) @JoinColumn() user: User;
  @Column('boolean') newsletter: boolean;
}

/** Keyed on two references. */
@Entity({ schema: 'social' })
export class Vote {
  @PrimaryColumn('int') userId: number;
  @PrimaryColumn('int') postId: number;
  @ManyToOne(() => User, { onDelete: 'CASCADE' }) user: User;
  @ManyToOne(() => Post, { onDelete: 'CASCADE', deferrable: 'INITIALLY DEFERRED' }) post: Post;
  @Column('enum', { enum: ['up', 'down'], enumName: 'direction' }) direction: string;
}

/** Refers to a composite key. */
@Entity({ schema: 'social' })
export class Dispute {
  @PrimaryGeneratedColumn('identity', { generatedIdentity: 'ALWAYS' }) id: number;
  @ManyToOne(() => Vote, { nullable: false, onDelete: 'CASCADE' }) vote: Vote;
}

@ViewEntity({
  expression: (source) =>
    source
      .createQueryBuilder(User, 'user')
      .select('user.id', 'id')
      .addSelect('COUNT(post.id)', 'posts')
      .addSelect('SUM(post.views)', 'views')
      .leftJoin('user.posts', 'post')
      .groupBy('user.id'),
})
export class AuthorStats {
  @ViewColumn() id: number;
  @ViewColumn() posts: string;
  @ViewColumn() views: string | null;
}

@ViewEntity({
  materialized: true,
  dependsOn: [AuthorStats],
  expression: 'SELECT id, posts FROM author_stats WHERE posts > 2',
})
export class BusyAuthor {
  @ViewColumn() id: number;
  @ViewColumn() posts: string;
}

export const blog = [BusyAuthor, AuthorStats, User, Profile, Post, Tag, Comment, Preference, Vote, Dispute];
