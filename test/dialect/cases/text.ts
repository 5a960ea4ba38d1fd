export const TEXT = {
  strings: String.raw`
    'a' || 'b', 'a' || 1, 1.50 || 'a', 'a' || true, 'a' || NULL, 'a'::char(3) || 'b', 'x' || date '2020-01-02'
    concat('a', 1, NULL, true), concat_ws('-', 'a', NULL, 2), concat_ws(NULL, 'a'), concat(ARRAY[1, 2], 'a'::char(2)), num_nulls(1, NULL), num_nonnulls(1)
    length('héllo😀'), octet_length('héllo😀'), bit_length('é'), char_length('a '::char(5)), octet_length('a'::char(5))
    upper('é'), lower('ÀİΣ'), initcap('hello wORLD-x 1a é_b'), ascii('é'), ascii(''), chr(128512), reverse('a😀b')
    substring('hello' from 2 for 3), substring('hello', 0, 3), substr('hello', -1), substr('a😀b', 2, 1), substring('hello' for 2)
    left('hello', 2), left('hello', -2), right('hello', 2), right('hello', -2), right('hello', 0), right('hello', 9), right('a', -5)
    position('l' in 'hello'), strpos('😀ab', 'b'), strpos('a', ''), starts_with('hello', 'he'), 'hello' ^@ 'x', overlay('hello' placing 'XX' from 2 for 3)
    trim('  a '), trim(both 'xy' from 'xyaxy'), trim(leading from ' a '), rtrim('a..', '.'), ltrim('aaa', 'a'), btrim('')
    lpad('5', 3, '0'), lpad('hello', 2), rpad('a', 6, 'xy'), lpad('a', -1), lpad('a', 3, ''), repeat('ab', 3), repeat('a', -1)
    replace('a.b.c', '.', '$&'), replace('abc', '', 'x'), translate('12345', '143', 'ax'), split_part('a,b,c', ',', 2), split_part('a,b', ',', -1), split_part('a', ',', 3)
    string_to_array('a,b,,c', ','), string_to_array('abc', NULL), string_to_array('a,b', ',', 'b'), string_to_array('', ','), string_to_table('a b', ' ')
    normalize(U&'e\0301'), U&'e\0301' IS NORMALIZED, normalize('ﬁ', NFKC), 'abc'::varchar(2), 'a'::char(3) = 'a', 'B' < 'a', 'é' > 'z'
    'Ab'::citext = 'aB', 'Ab'::citext LIKE 'a%', 'Ab'::citext ~ '^a', replace('aA'::citext, 'a', 'x'), strpos('xA'::citext, 'a'), 'Ab'::citext || 'c'
    split_part('a@B.c'::citext, 'b', 2), split_part('a'::citext, '@', 2), split_part('ab'::citext, '', 1)
    upper('ßᾳ') -- (15)
    substring('a', 1, -1) -- fails
    split_part('a', ',', 0) -- fails
    chr(0) -- fails
    lower(1) -- fails
    1 || 2 -- fails
    no_such_function(1) -- fails
    to_ascii('a', 'LATIN1') -- refused
    pg_size_pretty(1::int8) -- refused`,
  trigrams: `
    similarity('word', 'two words'), similarity('Café', 'cafe'), similarity('', ''), 'postgres' % 'postgers', 'a' % 'b', 'word' <-> 'world' -- (15)
    word_similarity('word', 'two words') -- refused (15)`,
  quoting: String.raw`
    quote_ident('a'), quote_ident('A b"'), quote_ident('select'), quote_ident('int'), quote_ident('name'), quote_ident(''), quote_ident('1a')
    quote_literal('it''s'), quote_literal('a\b'), quote_literal(42), quote_literal(true), quote_nullable(NULL), quote_nullable(1.5), quote_literal(NULL)
    format('%s and %s', 'a', 1), format('%I.%L', 'A', 'it''s'), format('%L %s', NULL, NULL), format('%2$s %1$s %s', 'a', 'b'), format('100%%')
    format('|%5s|%-5s|%*s|', 'a', 'b', -3, 'c'), format('%s', true), format(NULL, 1), format(''), format('%1$*2$s', 'a', 3)
    format('%s') -- fails
    format('%d', 1) -- fails
    format('%I', NULL) -- fails
    format('a%') -- fails`,
  bytes: String.raw`
    md5('hello'), md5(''), md5('é'::bytea), sha256('abc'), sha224('abc'), sha384(''), sha512('a'), encode(sha256('abc'), 'hex')
    encode('a\000\\\377'::bytea, 'escape'), encode('hello', 'base64'), encode(repeat('x', 57)::bytea, 'base64'), encode(repeat('x', 56)::bytea, 'base64'), encode(repeat('x', 130)::bytea, 'BASE64')
    decode('aGVsbG8=', 'base64'), decode('DEad', 'hex'), decode('a\001', 'escape'), convert_from('\xc3a9', 'UTF8'), convert_to('é', 'utf8')
    '\x01'::bytea || '\x02', length('\x0102'::bytea), substring('\x010203'::bytea from 2), position('\x23'::bytea in '\x123423'), get_byte('\x01ff', 1), set_byte('\x0102', 0, 257)
    uuid_generate_v5(uuid_ns_url(), 'a'), uuid_generate_v3(uuid_ns_dns(), 'é'), uuid_nil(), '{A0EEBC99-9C0B4EF8-BB6D6BB9BD380A11}'::uuid
    gen_random_uuid()::text ~ '^[0-9a-f]{8}-[0-9a-f]{4}-4[0-9a-f]{3}-[89ab][0-9a-f]{3}-[0-9a-f]{12}$', uuid_generate_v4() <> uuid_generate_v4()
    digest('a', 'sha1'), digest('a'::bytea, 'md5') -- (15)
    decode('a', 'base64') -- fails
    decode('zz', 'hex') -- fails
    decode('\x', 'escape') -- fails
    encode('a', 'rot13') -- fails
    convert_from('\xff', 'UTF8') -- fails
    get_byte('\x01', 1) -- fails
    'abc'::uuid -- fails
    convert_to('a', 'LATIN1') -- refused`,
  'LIKE and SIMILAR TO': String.raw`
    'abc' LIKE 'a%', 'abc' LIKE '_b_', 'abc' LIKE 'ABC', 'abc' ILIKE 'A%C', 'a%' LIKE 'a\%', 'a_' LIKE 'a!_' ESCAPE '!', 'a\' LIKE 'a\' ESCAPE ''
    E'a\nb' LIKE 'a_b', '😀' LIKE '_', 'É' ILIKE 'é', 'a' NOT LIKE 'b', 'a'::char(2) LIKE 'a', 'a' LIKE ANY (ARRAY['b', 'a%']), NULL LIKE 'a'
    'abc' SIMILAR TO 'a(b|x)%', 'abc' SIMILAR TO 'a', 'a.c' SIMILAR TO 'a.c', 'abc' SIMILAR TO '[a-c]+', 'a%' SIMILAR TO 'a#%' ESCAPE '#', 'a1' NOT SIMILAR TO '[[:alpha:]_]\d'
    substring('foobar' similar '%#"o_b#"%' escape '#'), substring('foobar' from '#"o_b#"%' for '#'), similar_to_escape('a%[_%]^$\\')
    'ab' LIKE 'a\' -- fails
    'a' LIKE 'a' ESCAPE 'ab' -- fails
    1 LIKE '1' -- fails`,
  'regular expressions': String.raw`
    'abc' ~ '^a.c$', 'ABC' ~* 'b', 'abc' !~ 'x', 'abc' !~* 'B', E'a\nb' ~ 'a.b', E'a\nb' ~ '^b', E'a\nb' ~ '(?n)^b', 'a+' ~ '***=a+', 'AB' ~ '(?ix) a b # c'
    'a b' ~ '\mb\M', 'ab' ~ '\yb', 'a b' ~ '\bb', 'é' ~ '^\w$', 'é' ~ '[[:alpha:]]', '1' ~ '[^\D]', ']' ~ '[]]', '-' ~ '[a-]', 'a{' ~ 'a{', 'A' ~ '\x41', 'A' ~ '\101'
    'aa' ~ '^(a)\1$', 'ab' ~ 'a(?=b)', 'ab' ~ '(?<!a)b', 'a' ~* '[[:upper:]]', '$' ~ '[[:punct:]]', repeat('a', 60) ~ '^(a+)+b', repeat('a', 300) ~ 'a*a*a*a*a*a*b'
    substring('foobar' from 'o.b'), substring('foobar' from 'o(.)b'), substring('ab' from 'a|ab'), substring('abc' from 'x'), substring('a' from '(b)?a')
    regexp_match('abc01234xyz', '(.*?)(\d+)(.*)'), regexp_match('abc01234xyz', '(.*)(\d+)(.*)'), regexp_match('abc01234xyz', '(?:(.*?)(\d+)(.*)){1,1}')
    regexp_match('weeknights', '(week|wee)(night|knights)'), regexp_match('abc', '(.*).*'), regexp_match('bc', '(a*)*'), regexp_match('ab', '(a)|(b)'), regexp_match('a', 'b')
    regexp_match(repeat('a', 5000), '(a|aa)+b'), regexp_match(repeat('x', 50) || 'aab', '(a|aa)+b')
    regexp_matches('a1 b2', '(\w)(\d)', 'g')
    regexp_matches('ab', '', 'g')
    regexp_replace('a1b22', '\d+', '#'), regexp_replace('a1b22', '\d+', '<\&>', 'g'), regexp_replace('John Smith', '(\w+) (\w+)', '\2, \1'), regexp_replace('abc', 'x*', '-', 'g')
    regexp_replace('aab', '(.)\1+', '\1', 'g'), regexp_replace('a', 'a', '\\ \3 \x $1'), regexp_replace('aAa', 'a', 'x', 2, 2, 'i'), regexp_replace('aaa', 'a', 'x', 2, 0), regexp_replace('😀😀', '', '-', 'g')
    regexp_split_to_array('a, b,c', ',\s*'), regexp_split_to_array('abc', ''), regexp_split_to_array(' a b ', '\s*'), regexp_split_to_array('', ','), regexp_split_to_table('a1b', '\d')
    regexp_count('banana', 'an'), regexp_count('banana', 'A', 3, 'i'), regexp_like('a', 'A', 'i'), regexp_substr('a1b22', '\d+', 1, 2), regexp_instr('a1b22', '(b)(\d+)', 1, 1, 1, '', 1), regexp_instr('a', 'x')
    'a' ~ '(' -- fails
    'a' ~ '[a' -- fails
    'a' ~ '*a' -- fails
    'a' ~ 'a{2,1}' -- fails
    'a' ~ '\p{L}' -- fails
    'a' ~ '[z-a]' -- fails
    'a' ~ '(?<name>a)' -- fails
    'a' ~ '\1' -- fails
    regexp_match('a', 'a', 'g') -- fails
    regexp_replace('a', 'a', 'b', 'z') -- fails
    regexp_count('a', 'a', 0) -- fails
    'a' ~ '(?b)a' -- refused
    'aa' ~ '(a)?\1' -- refused`,
  'text search': `
    to_tsvector('The quick brown foxes jumped over the lazy dogs'' running'), to_tsvector('simple', 'The Cats, the DOGS'), to_tsvector('')
    to_tsvector('Write to ann@example.com or see https://example.com/a?b=1, v1.2.3 costs -4.50 (1e5)'), to_tsvector('state-of-the-art covid-19 café <b>bold</b> &amp; and/or')
    to_tsquery('cats & (dogs | !mice)'), to_tsquery('simple', 'Super:*AB'), to_tsquery('the <-> cat <-> the <-> hat'), to_tsquery('''big cats'':*'), to_tsquery('the')
    plainto_tsquery('The fat & rats'), phraseto_tsquery('the cat in the hat'), websearch_to_tsquery('"sad cat" or fat rats -dog'), websearch_to_tsquery('or a or b or')
    to_tsvector('fat cats ate rats') @@ to_tsquery('cat & rat'), to_tsvector('fat cats') @@ to_tsquery('cat <-> fat'), 'fat cats' @@ 'cat', 'fat cats'::text @@ to_tsquery('ca:*')
    'a:1 b:2'::tsvector @@ '!a <-> b', 'a b'::tsvector @@ 'a <-> b', 'a:1A'::tsvector @@ 'a:B', 'a'::tsquery @@ 'a'::tsvector, to_tsvector('a') @@ to_tsquery('the')
    setweight(to_tsvector('cat dog'), 'A') || to_tsvector('cat'), strip('a:1 b:2'), length('a b'::tsvector), tsvector_to_array('b a'), numnode('a & !b')
    'a'::tsquery && 'b | c', 'a'::tsquery || 'b', !! 'a'::tsquery, 'a'::tsquery <-> 'b', tsquery_phrase('a', 'b', 3)
    ts_rank(to_tsvector('cats and dogs and cats'), to_tsquery('cat')), ts_rank(to_tsvector('cats and dogs'), to_tsquery('cat & dog'), 1), ts_rank('{0.1,0.2,0.3,0.9}', 'a:1A', 'a | b', 32)
    to_tsquery('two words') -- fails
    to_tsquery('a &') -- fails
    to_tsvector('klingon', 'a') -- fails
    to_tsvector('german', 'a') -- refused
    ts_headline('a b', 'a') -- refused
    to_tsvector('{"a": "b"}'::jsonb) -- refused`,
};
