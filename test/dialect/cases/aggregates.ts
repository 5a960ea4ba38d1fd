const ROWS = `FROM (VALUES (1, 1.50, 0.1::float8, 'b', true, interval '1 day'), (4, 2, 2.5, 'a', false, '1 mon'), (4, -7.125, 1e10, NULL, true, '5 hours'), (NULL, NULL, NULL, 'a', NULL, NULL), (9, 10, 3, 'C', true, '0')) t(i, n, f, s, b, v)`;
/** Adds the rows to each line, ahead of what the line expects. */
const over = (lines: string, rest = '') => lines.replace(/(\S.*?)( -- .*)?$/gm, `$1 ${ROWS} ${rest}$2`);

const PLAIN = `
  count(*), count(i), count(DISTINCT i), sum(i), sum(i::int8), sum(i::int2), sum(n), sum(f), sum(f::float4), sum(v), sum(n::money), sum(DISTINCT i)
  avg(i), avg(i::int8), avg(n), avg(f), avg(f::float4), avg(v), min(i), max(n), min(s), max(s::varchar), max(v), min(ARRAY[i]), max(f)
  bool_and(b), bool_or(b), every(i > 0), bit_and(i), bit_or(i), bit_xor(i), count(*) FILTER (WHERE b)
  string_agg(s, ',' ORDER BY s DESC), string_agg(DISTINCT s, NULL), array_agg(i ORDER BY i NULLS FIRST), array_agg(DISTINCT s), string_agg(s::bytea, '-' ORDER BY n)
  variance(i), var_pop(n), stddev(n), stddev_pop(i), var_samp(f), stddev_samp(f), stddev_pop(f::float4), variance(1)
  corr(i, f), covar_pop(i, f), covar_samp(i, n), regr_count(i, f), regr_slope(i, f), regr_intercept(i, f), regr_r2(i, f), regr_avgx(i, f), regr_avgy(i, f), regr_sxx(i, f), regr_sxy(i, f), regr_syy(i, f)
  percentile_cont(0.5) WITHIN GROUP (ORDER BY n), percentile_cont(ARRAY[0.1, NULL, 1]) WITHIN GROUP (ORDER BY i DESC), percentile_cont(0.4) WITHIN GROUP (ORDER BY v)
  percentile_disc(0.5) WITHIN GROUP (ORDER BY s), percentile_disc(ARRAY[0, 0.9]) WITHIN GROUP (ORDER BY n), mode() WITHIN GROUP (ORDER BY i)`;

export const AGGREGATES = {
  'over rows': over(PLAIN),
  'over one row': over(PLAIN, 'WHERE i = 1'),
  'over no rows': over(PLAIN, 'WHERE false'),
  'that fail': over(`
    sum(s) -- fails
    max(b) -- fails
    max(gen_random_uuid()) -- fails
    string_agg(i, ',') -- fails
    percentile_cont(2) WITHIN GROUP (ORDER BY i) -- fails
    rank(2) WITHIN GROUP (ORDER BY i) -- refused
    array_agg(ARRAY[i]) -- refused`),
  'as windows': over(
    `
    row_number() OVER w, rank() OVER (ORDER BY i), dense_rank() OVER (ORDER BY i), percent_rank() OVER w, cume_dist() OVER w, ntile(2) OVER w
    lag(s) OVER w, lead(i, 2, 0) OVER w, lag(i, 1, 0.5) OVER w, first_value(v) OVER w, last_value(f) OVER w, nth_value(s, 2) OVER w, lag(i, -1) OVER w
    sum(n) OVER w, avg(i) OVER (w ROWS 1 PRECEDING), string_agg(s, '') OVER w, stddev(n) OVER w, jsonb_agg(i) OVER w, max(n) OVER (w ROWS BETWEEN 1 FOLLOWING AND 2 FOLLOWING)
    ntile(0) OVER w -- fails
    nth_value(i, 0) OVER w -- fails`,
    'WINDOW w AS (ORDER BY n) ORDER BY n',
  ),
};
