const names = (list: string) => list.trim().split(/;\s+/);

export const ORDERED = names(`
  boolean; smallint; integer; bigint; numeric; numeric(10,2); numeric(3,2); numeric(2,2); numeric(1); numeric(40,20);
  numeric(4,-2); numeric(2,5); real; double precision; text; varchar; varchar(1); varchar(4); varchar(9); varchar(12);
  varchar(255); char; char(3); char(9); char(36); uuid; bytea; date; time; time(0); timestamp; timestamp(0);
  timestamptz(3); interval; interval(0); interval year to month; interval day; jsonb; integer[]; varchar(5)[]; uuid[];
  boolean[]; numeric(4,1)[]; timestamptz[]; inet; cidr; macaddr; macaddr8; money; oid; name; bit; bit(70); varbit;
  varbit(4); timetz; int4range; int8range; numrange; daterange; tsrange; tstzrange; int4multirange; datemultirange`);
export const UNORDERED = names(`
  json; json[]; xml; tsvector; tsquery; point; line; lseg; box; path; polygon; circle; regclass; regconfig; regtype`);
const EXTENSIONS = names('citext; hstore; ltree; vector(3); vector(40); halfvec(4); geometry; geography');

export const ALL_TYPES = [...ORDERED, ...UNORDERED, ...EXTENSIONS];
