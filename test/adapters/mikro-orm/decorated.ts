import { HoloColumn, HoloIgnore, HoloTable } from 'holorm/decorators';

/** The same classes serve for either kind of MikroORM's decorators. */
export function decorated(
  { Entity, PrimaryKey, Property, ManyToOne, OneToMany, Embeddable, Embedded },
  { Collection },
) {
  @Embeddable()
  class Place {
    @Property({ type: 'string' })
    @HoloColumn({ valuesBundle: 'cities' })
    city;
  }

  @Entity({ abstract: true })
  class Stored {
    @PrimaryKey({ type: 'integer' })
    id;
  }

  @Entity()
  @HoloTable({ size: 3 })
  class Team extends Stored {
    @Embedded(() => Place)
    home;

    @OneToMany(() => Player, 'team')
    players = new Collection(this);
  }

  @Entity()
  @HoloTable({ size: 7 })
  class Player extends Stored {
    @Property({ type: 'integer' })
    @HoloColumn({ valuesRange: [1, 11] })
    shirtNumber;

    @Property({ type: 'string', nullable: true })
    @HoloIgnore()
    note;

    @ManyToOne(() => Team)
    team;
  }
  return [Team, Player, Place];
}
