const DOCUMENT = `'{"b": [1, 2.50, {"c": null}], "a": "x\\ny", "aa": {"t": true}, "n": null}'`;
const both = (lines: string) =>
  ['json', 'jsonb'].map((type) => lines.replaceAll('DOC', `${DOCUMENT}::JSON`).replaceAll('JSON', type)).join('');

export const CONTAINERS = {
  arrays: String.raw`
    ARRAY[1, 2.5], ARRAY['a b', '', 'null', NULL, 'q"\'], '{1, 2 ,NULL}'::int[], ARRAY[]::text[], ARRAY[1, 2]::text[], ARRAY[date '2020-01-01'], ARRAY[true]
    ARRAY[1, 2] || 3, 0 || ARRAY[1], ARRAY[1] || ARRAY[2.5], ARRAY[1] || '{2}', ARRAY[1] || NULL, array_append(NULL::int[], 1), array_prepend('a', ARRAY['b']), array_cat(ARRAY[1], NULL)
    ARRAY[1, 2] @> '{2}', ARRAY[1] <@ ARRAY[1, 2], ARRAY['a'] && ARRAY['b'], ARRAY[NULL::int] @> ARRAY[NULL::int], ARRAY[1, 2] < ARRAY[1, 3], ARRAY[1.0] = ARRAY[1.00]
    (ARRAY[1, 2, 3])[2], (ARRAY[1])[5], (ARRAY[1, 2, 3])[2:], (ARRAY[1, 2, 3])[0:1], 1 = ANY ('{1,2}'), 3 <> ALL (ARRAY[1, NULL]), 3 > ALL ('{}'::int[])
    cardinality('{}'::int[]), array_length('{}'::int[], 1), array_length(ARRAY[1, 2], 1), array_upper(ARRAY[1], 2), array_lower(ARRAY[1], 1), array_dims(ARRAY[1]), array_ndims(ARRAY[1])
    array_position(ARRAY['a', NULL], NULL), array_positions(ARRAY[1, 2, 1], 1), array_remove(ARRAY[1, NULL], NULL), array_replace(ARRAY[1, 2], 2, 5), trim_array(ARRAY[1, 2], 1), array_fill(7, ARRAY[3])
    array_to_string(ARRAY[1, NULL, 2], ','), array_to_string(ARRAY[true, NULL], ',', '*'), ARRAY(SELECT generate_series(1, 3)), ROW(1, 'a b', NULL), (1, 2) < (1, 3)
    * FROM unnest(ARRAY['a', 'b'], ARRAY[1]) WITH ORDINALITY
    unnest(ARRAY[1, NULL]), generate_series(10, 1, -4), generate_series(0.5, 2), generate_subscripts(ARRAY[5, 6], 1, true)
    ARRAY['a'::varchar] @> ARRAY['a'::text] -- fails
    ARRAY[1] = ARRAY[1::int8] -- fails
    ARRAY['a'] || 'b' -- fails
    '{1,'::int[] -- fails
    cardinality('{1}') -- fails
    unnest('{1}') -- fails
    generate_series(1, 2, 0) -- fails
    '{{1},{2}}'::int[] -- refused`,
  'reading JSON': both(`
    DOC, DOC -> 'b', DOC -> 'b' -> -1, DOC ->> 'a', DOC -> 'n', DOC ->> 'n', DOC ->> 'aa', DOC -> 'z', DOC -> 0, DOC -> 'b' ->> 1, '5'::JSON -> 0, '[1]'::JSON -> '0'
    DOC #> '{b,2,c}', DOC #>> '{b,-2}', DOC #>> '{}', '"s"'::JSON #>> '{}', DOC #> '{b,x}', DOC #> '{NULL}', JSON_extract_path(DOC, 'aa', 't'), JSON_extract_path_text(DOC, 'a')
    JSON_typeof(DOC), JSON_typeof(' -1'), JSON_typeof('null'), JSON_typeof('"a"'), JSON_typeof('false'), JSON_array_length(DOC -> 'b'), JSON_strip_nulls(DOC), '{"a":1,"a":2}'::JSON -> 'a'
    * FROM JSON_each(DOC)
    * FROM JSON_each_text(DOC)
    JSON_object_keys(DOC), JSON_array_elements(DOC -> 'b'), JSON_array_elements_text('["a", null, [1]]')
    e, e.value ->> 'a' FROM JSON_array_elements('[{"a": 1}]') e
    * FROM JSON_to_record('{"a": "1", "b": [1, 2], "c": {"d": 1}, "e": 1.55}') AS t(a int, b int[], c JSON, e numeric(3,1), z text)
    * FROM JSON_to_recordset('[{"a": 1}, {"b": "x"}]') AS t(a int, b text)
    JSON_array_length('{}') -- fails
    JSON_array_elements('1') -- fails
    JSON_each('[]') -- fails
    '{"a": 1,}'::JSON -- fails`),
  'building JSON': both(`
    to_JSON('a"b'::text), to_JSON(1.50), to_JSON('NaN'::float8), to_JSON(true), to_JSON(ARRAY[1, NULL]), to_JSON(ROW(1, 'a')), to_JSON(NULL::int), to_JSON(1e20::float8), to_JSON('a'::char(2))
    to_JSON(timestamptz '2020-01-02 03:04:05.6+01'), to_JSON(timestamp '0044-03-15 BC'), to_JSON(date '2020-01-02'), to_JSON(interval '1 day'), to_JSON('\\x01'::bytea), to_JSON(DOC)
    JSON_build_object('b', 1, 'a', NULL, 2, ARRAY['x'], true, DOC), JSON_build_object(), JSON_build_array(), JSON_build_array(1, 'a', NULL), JSON_object('{a,1,b,NULL}'), JSON_object('{a}', '{b}')
    JSON_agg(x), JSON_agg(t), JSON_agg(ARRAY[x]), JSON_object_agg(k, x), JSON_agg(x) FILTER (WHERE false) FROM (VALUES ('b', 1), ('a', NULL)) t(k, x)
    row_to_json(t), row_to_json(t, true), array_to_json(ARRAY[1, 2], true), array_to_json(ARRAY[t]) FROM (SELECT 1 AS "a b", DOC AS d) t
    to_JSON('a') -- fails
    JSON_build_object('a') -- fails
    JSON_build_object(ARRAY[1], 1) -- fails
    JSON_build_object(NULL, 1) -- fails (15)
    JSON_object_agg(NULL::text, 1) -- fails (15)`),
  jsonb: `
    DOC @> '{"b": [1, {}]}', DOC @> '{"b": 1}', '[1, [2]]'::jsonb @> '1', '[1, [2]]'::jsonb @> '[2]', '{"t": true}' <@ (DOC -> 'aa'), '1.0'::jsonb = '1', '[]'::jsonb < 'null'
    DOC ? 'n', '["a"]'::jsonb ? 'a', '"a"'::jsonb ? 'a', DOC ?| ARRAY['z', 'a'], DOC ?& ARRAY['z', 'a'], DOC ?& '{}', jsonb_exists(DOC, 'a'), (DOC)['b'][0], (DOC)['aa']['t']
    DOC || '{"a": 1}', '[1]'::jsonb || '2', '1'::jsonb || '{}', DOC - 'b', DOC - ARRAY['a', 'b'], '["a", 1]'::jsonb - 'a', '[1, 2]'::jsonb - -1, DOC #- '{b,0}', DOC #- '{z,0}'
    jsonb_set(DOC, '{b,0}', '9'), jsonb_set(DOC, '{z}', '9'), jsonb_set(DOC, '{z}', '9', false), jsonb_set(DOC, '{y,z}', '9'), jsonb_set('[1]', '{9}', '2'), jsonb_set('[1]', '{-9}', '2'), jsonb_set(DOC, '{a}', NULL)
    jsonb_insert('[1, 2]', '{1}', '9'), jsonb_insert('[1, 2]', '{-1}', '9', true), jsonb_insert('{}', '{a}', 'null'), jsonb_set_lax(DOC, '{a}', NULL), jsonb_set_lax(DOC, '{a}', NULL, true, 'delete_key')
    jsonb_pretty(DOC), jsonb_pretty('{"a": [], "b": {}}'), jsonb_pretty('1'), '1.5'::jsonb::int, 'true'::jsonb::bool, '1e2'::jsonb, DOC::json, DOC::text, '{"__proto__": 1}'::jsonb -> '__proto__'
    '1'::jsonb - 'a' -- fails
    '{}'::jsonb - 1 -- fails
    jsonb_set('1', '{a}', '1') -- fails
    jsonb_set('[1]', '{a}', '1') -- fails
    jsonb_insert('{"a": 1}', '{a}', '1') -- fails
    '"1"'::jsonb::int -- fails
    '"\\u0000"'::jsonb -- fails
    '{}'::json = '{}'::json -- fails
    '{}'::json @> '{}' -- fails
    DOC @? '$.a' -- refused
    DOC @@ '$.a == 1' -- refused
    jsonb_path_query(DOC, '$.a') -- refused
    '$.a[*]."b c"[2]'::jsonpath
    '$.a ? (@ > 1)'::jsonpath -- refused`.replaceAll('DOC', `${DOCUMENT}::jsonb`),
  ranges: `
    int4range(1, 5), int4range(1, 5, '(]'), numrange(NULL, 2.5), daterange('2020-01-01', '2020-01-31', '[]'), tstzrange('2020-01-01', NULL), int8range(1, 1), tsrange('2020-01-01', '2020-01-02')
    int4range(1, 5) @> 4, int4range(1, 5) @> '[2,3]'::int4range, 5 <@ int4range(1, 5), int4range(1, 5) && '[5,6)', int4range(1, 5) -|- '[5,6)', int4range(1, 2) << '[2,3)', int4range(1, 2) &< '[0,2)'
    int4range(1, 5) + '[5,9)', int4range(1, 5) * '[3,9)', numrange(1, 5) - '[3,9)', range_merge(int4range(1, 2), int4range(8, 9)), isempty(numrange(1, 1))
    lower(int4range(1, 5)), upper(numrange(1, NULL)), lower_inc(numrange(1, 2)), upper_inf(numrange(1, NULL)), lower_inf('empty'::int4range), '{[1,3), [2,5)}'::int4multirange
    int4range(5, 1) -- fails
    int4range(1, 2, 'x') -- fails
    int4range(1, 2) + '[5,9)' -- fails
    int4range(1, 9) - '[3,4)' -- fails
    '{[1,3)}'::int4multirange @> 1 -- refused`,
  networks: `
    inet '10.1.2.3' << '10.0.0.0/8', cidr '10/8' >>= '10.0.0.0/8', inet '10.0.0.0/8' >> '10.0.0.0/8', inet '::1' && '10.0.0.1', inet '10.0.0.1' + 256, inet '10.0.1.0' - inet '10.0.0.0', inet '::1' - 1
    host(a), family(a), masklen(a), network(a), broadcast(a), netmask(a), hostmask(a), set_masklen(a, 16), a::cidr, a::text, set_masklen(a::cidr, 8) FROM (VALUES (inet '192.168.1.5/24'), ('2001:db8::7/64')) t(a)
    cidr '10.0.0.1/8' -- fails
    inet '255.255.255.255' + 1 -- fails
    set_masklen(inet '10.0.0.1', 33) -- fails`,
  hstore: `
    h -> 'a', h -> ARRAY['b', 'z'], h ? 'b', h ?& ARRAY['a', 'z'], h ?| ARRAY['a'], h @> 'a=>1', h <@ 'a=>1', h || 'a=>2', h - 'a'::text, h - 'a=>2'::hstore FROM (SELECT 'b=>NULL, a=>1'::hstore) t(h) -- (15)
    akeys(h), avals(h), each(h), to_json(h), h::jsonb, hstore_to_json(h), hstore('k', NULL) FROM (SELECT 'b=>NULL, a=>1'::hstore) t(h) -- (15)`,
};
