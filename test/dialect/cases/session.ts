export const SESSION = {
  clock: `
    now() = current_timestamp, now() = transaction_timestamp(), current_date = now()::date, localtimestamp = now()::timestamp, clock_timestamp() >= statement_timestamp()
    pg_typeof(now()), pg_typeof(current_time), pg_typeof(localtime(0)), pg_typeof(age(now())), pg_typeof(1.0), pg_typeof('a'), pg_typeof(NULL), pg_typeof(1::int8) = 'int8'::regtype, pg_typeof(ARRAY['a'::varchar])::text`,
  settings: `
    set_config('app.tenant', '7', false)
    current_setting('app.tenant'), current_setting('app.missing', true), current_setting('TimeZone')
    current_schema(), current_schemas(true), current_user = session_user, pg_backend_pid() > 0, pg_is_in_recovery(), random() < 1, version() LIKE 'PostgreSQL %'
    current_setting('app.missing') -- fails`,
  'advisory locks': `
    pg_advisory_lock(1), pg_try_advisory_lock(1), pg_advisory_unlock(1), pg_advisory_unlock(1), pg_advisory_unlock(1), pg_advisory_unlock(0, 1)
    pg_advisory_lock_shared(1, 2), pg_advisory_unlock(1, 2), pg_advisory_unlock_shared(1, 2), pg_try_advisory_xact_lock(5), pg_advisory_xact_lock_shared(5), pg_advisory_unlock_all()
    pg_advisory_xact_lock(hashtext('jobs')), hashtext(''), hashtext('a'), hashtext('twelve bytes'), hashtext('a longer key, with é and more than 24 bytes')`,
  sequences: `
    nextval('no_such_sequence') -- fails
    lastval() -- fails`,
};
