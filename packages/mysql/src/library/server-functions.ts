import { remembered, wordSet } from '@holorm/sql';
import type { Flavour } from '../server/flavour.ts';

/** The servers' functions that Holorm lacks, and those that only one server has. */
const NAMES: Readonly<Record<Flavour['name'] | 'both', string>> = {
  both: `addtime aes_decrypt aes_encrypt benchmark bin bit_and bit_count bit_length bit_or bit_xor char charset
    coercibility collation compress conv cot cume_dist current_role export_set extractvalue found_rows from_days
    geometrycollection get_format inet6_aton inet6_ntoa interval is_ipv4 is_ipv4_compat is_ipv4_mapped is_ipv6
    json_array_insert json_depth json_merge json_merge_preserve json_pretty json_search linestring load_file make_set
    makedate maketime master_pos_wait multilinestring multipoint multipolygon name_const oct ord percent_rank
    period_add period_diff point polygon quote random_bytes regexp_instr row_count soundex std stddev stddev_pop
    stddev_samp subtime system_user to_seconds uncompress uncompressed_length updatexml uuid_short var_pop var_samp
    variance weight_string`,
  mysql: `any_value bin_to_uuid format_bytes format_pico_time geomcollection grouping gtid_subset gtid_subtract
    icu_version is_uuid json_schema_valid json_schema_validation_report json_storage_free json_storage_size
    ps_current_thread_id ps_thread_id regexp_like roles_graphml source_pos_wait statement_digest statement_digest_text
    uuid_to_bin validate_password_strength wait_for_executed_gtid_set`,
  mariadb: `add_months area asbinary astext aswkb aswkt binlog_gtid_pos boundary buffer centroid chr contains
    convexhull crc32c crosses decode decode_histogram des_decrypt des_encrypt dimension disjoint encode encrypt
    endpoint envelope equals exteriorring geometryn geometrytype glength interiorringn intersects isclosed isempty
    isring issimple json_compact json_detailed json_equals json_exists json_loose json_normalize json_query lastval
    lengthb master_gtid_wait natural_sort_key nextval numgeometries numinteriorrings numpoints nvl nvl2 old_password
    overlaps password pointn pointonsurface rownum setval sformat srid startpoint sys_guid to_char touches within x y`,
};

/** The same, for whole families. */
const FAMILIES: Readonly<Record<keyof typeof NAMES, RegExp>> = {
  both: /^(st_|mbr)/,
  mysql: /^(internal_|can_access_|get_dd_)/,
  mariadb: /^(?!st_)(wsrep_|column_|\w+_oracle$|\w+from(text|wkb)$)/,
};

const lists = new Map<string, ReadonlySet<string>>();

function isListed(name: string, list: keyof typeof NAMES): boolean {
  return remembered(lists, list, () => wordSet(NAMES[list])).has(name) || FAMILIES[list].test(name);
}

/** `isImplemented` says whether Holorm has the function, which then at least one of the servers has. */
export function serverHas(name: string, isImplemented: boolean, flavour: Flavour): boolean {
  if (isListed(name, flavour.name)) return true;
  return !isListed(name, flavour.name === 'mysql' ? 'mariadb' : 'mysql') && (isImplemented || isListed(name, 'both'));
}

/** The functions of which Holorm lacks the longer forms: the most arguments that it takes, and that each server does. */
const LONGER_FORMS = new Map<string, readonly [holorm: number, mysql: number, mariadb: number]>(
  Object.entries({
    crc32: [1, 1, 2],
    date_format: [2, 2, 3],
    format: [2, 3, 3],
    from_unixtime: [2, 2, 3],
    rand: [0, 1, 1],
    regexp_like: [2, 3, 0],
    regexp_replace: [3, 6, 3],
    regexp_substr: [2, 5, 2],
    st_astext: [1, 2, 1],
    st_geomfromtext: [2, 3, 2],
  } as const),
);

export function isLongerForm(name: string, count: number, flavour: Flavour): boolean {
  const [ours = 0, mysql = 0, mariadb = 0] = LONGER_FORMS.get(name) ?? [];
  return count > ours && count <= (flavour.name === 'mysql' ? mysql : mariadb);
}
