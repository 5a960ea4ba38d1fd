/** What an unquoted keyword may still name: nothing, a column or table, or a function or type. */
export type KeywordClass = 'reserved' | 'column' | 'function';

/** The classes that `pg_get_keywords()` reports. Words reserved since version 15 stay free, so that its SQL parses. */
const KEYWORDS: Record<KeywordClass, string> = {
  reserved: `all analyse analyze and any array as asc asymmetric both case cast check collate column constraint create
    current_catalog current_date current_role current_time current_timestamp current_user default deferrable desc
    distinct do else end except false fetch for foreign from grant group having in initially intersect into lateral
    leading limit localtime localtimestamp not null offset on only or order placing primary references returning select
    session_user some symmetric table then to trailing true union unique user using variadic when where window with`,
  column: `between bigint bit boolean char character coalesce dec decimal exists extract float greatest grouping inout
    int integer interval least national nchar none normalize nullif numeric out overlay position precision real row
    setof smallint substring time timestamp treat trim values varchar xmlattributes xmlconcat xmlelement xmlexists
    xmlforest xmlnamespaces xmlparse xmlpi xmlroot xmlserialize xmltable`,
  function: `authorization binary collation concurrently cross current_schema freeze full ilike inner is isnull join
    left like natural notnull outer overlaps right similar tablesample verbose`,
};

let classes: Map<string, KeywordClass> | undefined;

export function postgresKeywordClass(word: string): KeywordClass | undefined {
  if (!classes) {
    classes = new Map();
    for (const kind of ['reserved', 'column', 'function'] as const) {
      for (const keyword of KEYWORDS[kind].split(/\s+/)) classes.set(keyword, kind);
    }
  }
  return classes.get(word);
}

export function wordSet(words: string): ReadonlySet<string> {
  return new Set(words.split(/\s+/));
}

/** The only words that can't label a result column unless AS comes first. */
export const LABELS_NEEDING_AS = wordSet(`array as char character create day except fetch filter for from grant group
  having hour intersect into isnull limit minute month notnull offset on order over overlaps precision returning second
  to union varying where window within without with year`);
