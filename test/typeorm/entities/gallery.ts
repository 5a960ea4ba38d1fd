import {
  Check,
  Column,
  CreateDateColumn,
  DeleteDateColumn,
  Entity,
  ForeignKey,
  Generated,
  Index,
  JoinColumn,
  JoinTable,
  ManyToMany,
  ManyToOne,
  OneToOne,
  PrimaryColumn,
  PrimaryGeneratedColumn,
  type Relation,
  Tree,
  TreeChildren,
  TreeParent,
  Unique,
  UpdateDateColumn,
  ViewColumn,
  ViewEntity,
} from 'typeorm';

// A multi-tenant photo service in the habits of open-source apps, with no hint at all.

abstract class Stamped {
  @PrimaryGeneratedColumn('uuid') id: string;
  @CreateDateColumn({ type: 'timestamptz', precision: 3, default: () => 'CURRENT_TIMESTAMP(3)' }) createdAt: Date;
  @UpdateDateColumn({ type: 'timestamptz' }) updatedAt: Date;
}

enum Quality {
  Low,
  Medium,
  High,
}

const jsonInText = { to: (value: unknown) => JSON.stringify(value), from: (text: string) => JSON.parse(text) };
const asNumber = { to: (value: number) => value, from: (digits: string | null) => digits && Number(digits) };
const lowerCase = { to: (text?: string) => text?.toLowerCase(), from: (text: string) => text };
const asDate = { to: (date: Date) => date.getTime(), from: (digits: string) => new Date(Number(digits)) };

@Entity('workspaces')
@Check('workspace_seats', 'seats > 0')
export class Workspace {
  @PrimaryColumn('varchar', { length: 21 }) id: string;
  @Column('citext', { unique: true }) subdomain: string;
  @Column('smallint', { default: 1 }) seats: number;
  @Column('char', { length: 3, default: 'EUR' }) currency: string;
  @Column('interval', { default: '30 days' }) retention: object;
  @Column('simple-array', { default: '' }) features: string[];
  @Column('json', { default: () => `'{}'` }) limits: object;
  @Column('text', { transformer: jsonInText, default: '{}' }) theme: object;
  @ManyToOne(() => Member, { nullable: true, onDelete: 'SET NULL' }) owner: Relation<Member> | null;
}

@Entity('members')
@Index(['workspaceId', 'email'], { unique: true, where: '"deletedAt" IS NULL' })
@Unique(['workspaceId', 'username'])
export class Member extends Stamped {
  @Column('varchar', { length: 21 }) workspaceId: string;
  @ManyToOne(() => Workspace, { onDelete: 'CASCADE' }) workspace: Workspace;
  @Column('varchar', { length: 254, transformer: [lowerCase] }) email: string;
  @Column('varchar', { length: 32 }) username: string;
  @Column('varchar', { select: false, nullable: true }) passwordHash: string | null;
  @Column('bigint', { nullable: true, transformer: asNumber }) quotaInBytes: number | null;
  @Column('bigint', { transformer: asDate }) lastSeen: Date;
  @Column('enum', { enum: ['read', 'write', 'share'], array: true, default: ['read'] }) permissions: string[];
  @Column('inet', { nullable: true }) lastIp: string | null;
  @Column('date', { nullable: true }) birthDate: string | null;
  @Column('time', { default: '09:00' }) digestAt: string;
  @Column('int') @Generated('increment') number: number;
  @Column('uuid') @Generated('uuid') apiKey: string;
  @Column('uuid', { nullable: true }) invitedById: string | null;
  @DeleteDateColumn({ type: 'timestamptz' }) deletedAt: Date | null;
}

@Entity('folders')
@Tree('closure-table', {
  closureTableName: 'folder',
  ancestorColumnName: () => 'above',
  descendantColumnName: () => 'below',
})
@Unique(['parent', 'name'])
export class Folder extends Stamped {
  @Column('varchar') name: string;
  @TreeParent({ onDelete: 'CASCADE' }) parent: Folder | null;
  @TreeChildren() children: Folder[];
  @ManyToOne(() => Member, { nullable: false, onDelete: 'CASCADE' }) owner: Member;
}

@Entity('topics')
@Tree('materialized-path')
export class Topic extends Stamped {
  @TreeParent({ onDelete: 'CASCADE' }) parent: Topic | null;
  @TreeChildren() children: Topic[];
}

@Entity('assets')
@Index(['owner', 'checksum'], { unique: true, where: '"folderId" IS NULL' })
@Index(['owner', 'folder', 'checksum'], { unique: true, where: '"folderId" IS NOT NULL' })
@Index('assets_by_trigram', { synchronize: false })
export class Asset extends Stamped {
  @ManyToOne(() => Member, { nullable: false, eager: true, onDelete: 'CASCADE', onUpdate: 'CASCADE' }) owner: Member;
  @ManyToOne(() => Folder, { onDelete: 'SET NULL' }) folder: Folder | null;
  @OneToOne(() => Asset, { onDelete: 'SET NULL' }) @JoinColumn() motion: Asset | null;
  @Column('bytea') checksum: Buffer;
  @Column('varchar') originalFileName: string;
  @Column('enum', { enum: Quality, default: Quality.Medium }) quality: Quality;
  @Column('timestamp', { default: () => `(now() at time zone 'utc')` }) takenAt: Date;
  @Column({
    type: 'tsvector',
    generatedType: 'STORED',
    asExpression: `to_tsvector('english', coalesce("originalFileName", ''))`,
    select: false,
  })
  search: string;
  @OneToOne(
    () => Exif,
    (exif) => exif.asset,
    { cascade: true },
  )
  exif: Relation<Exif> | null;
}

@Entity('exif')
export class Exif {
  @PrimaryColumn('uuid') assetId: string;
  @OneToOne(
    () => Asset,
    (asset) => asset.exif,
    { onDelete: 'CASCADE' },
  )
  @JoinColumn()
  asset: Asset;
  @Column('float', { nullable: true }) latitude: number | null;
  @Column('real', { nullable: true }) aperture: number | null;
  @Column('point', { nullable: true }) place: object | null;
  @Column('float4', { array: true, nullable: true }) histogram: number[] | null;
  @Column('simple-json', { nullable: true }) raw: object | null;
}

@Entity('albums')
@Check(`"price" >= 0`)
@Check(`char_length("title") > 0`)
export class Album extends Stamped {
  @Column('varchar', { default: 'Untitled' }) title: string;
  @Column('decimal', { precision: 10, scale: 2, default: 0 }) price: string;
  @Column('varchar', { default: 'private' }) visibility: string;
  @Column('int', { nullable: true }) rating: number | null;
  @ManyToOne(() => Asset, { onDelete: 'SET NULL' }) cover: Asset | null;
  @ManyToMany(() => Asset)
  @JoinTable({ name: 'album_assets', joinColumn: { name: 'album_id' }, inverseJoinColumn: { name: 'asset_id' } })
  assets: Asset[];
  @ManyToMany(() => Album) @JoinTable() related: Album[];
}

@Entity('album_translations')
export class Translation {
  @PrimaryColumn('uuid') albumId: string;
  @PrimaryColumn('enum', { enum: ['en', 'de', 'hu'], enumName: 'language' }) language: string;
  @ManyToOne(() => Album, { onDelete: 'CASCADE' }) album: Album;
  @Column('text', { default: '' }) description: string;
  @ManyToMany(() => Member) @JoinTable() reviewers: Member[];
}

@Entity('reactions')
@Unique(['member', 'album', 'asset'])
export class Reaction {
  @PrimaryGeneratedColumn('identity', { type: 'bigint' }) id: string;
  @ManyToOne(() => Member, { nullable: false, onDelete: 'CASCADE' }) member: Member;
  @ManyToOne(() => Album, { nullable: false, onDelete: 'CASCADE' }) album: Album;
  @ManyToOne(() => Asset, { onDelete: 'CASCADE' }) asset: Asset | null;
}

@Entity('partners')
export class Partner {
  @PrimaryColumn('uuid') sharedById: string;
  @PrimaryColumn('uuid') sharedWithId: string;
  @ManyToOne(() => Member, { eager: true, onDelete: 'CASCADE' }) sharedBy: Member;
  @ManyToOne(() => Member, { eager: true, onDelete: 'CASCADE' }) sharedWith: Member;
}

/** Refers to a unique column that is not the key, and by a constraint with no relation. */
@Entity('usage')
export class Usage {
  @PrimaryColumn('date') day: string;
  @PrimaryColumn('citext') subdomain: string;
  @ManyToOne(() => Workspace, { onDelete: 'CASCADE' })
  @JoinColumn({ name: 'subdomain', referencedColumnName: 'subdomain' })
  workspace: Workspace;
  @Column('uuid', { nullable: true }) @ForeignKey(() => Member, { onDelete: 'SET NULL' }) busiestId: string | null;
  @Column('int8', { default: '0' }) bytes: string;
}

@Entity('flags')
export class Flag {
  @PrimaryColumn('boolean', { default: true }) onlyRow: boolean;
  @Column('jsonb', { default: [] }) value: unknown;
}

@ViewEntity({
  materialized: true,
  expression: `SELECT a."ownerId", date_trunc('month', a."takenAt") AS month, count(*)::int AS assets, round(avg(e.latitude)::numeric, 3) AS latitude
    FROM assets a LEFT JOIN exif e ON e."assetId" = a.id GROUP BY 1, 2;`,
})
@Index(['ownerId', 'month'], { unique: true })
export class Timeline {
  @ViewColumn() @PrimaryColumn('uuid') ownerId: string;
  @ViewColumn() month: Date;
  @ViewColumn() assets: number;
  @ViewColumn({ transformer: asNumber }) latitude: number;
}

export const gallery = [
  Workspace,
  Member,
  Folder,
  Topic,
  Asset,
  Exif,
  Album,
  Translation,
  Reaction,
  Partner,
  Usage,
  Flag,
  Timeline,
];
