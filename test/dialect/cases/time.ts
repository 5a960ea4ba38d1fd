const AT = "timestamp '2021-01-03 15:04:05.678901'";
const ZONED = "timestamptz '2024-02-29 23:30:00+02'";
const SPAN = "interval '1 year 14 months 3 days 28:05:06.789'";

const each = (words: string, list: (word: string) => string) => words.split(' ').map(list).join('\n');
const UNITS = 'microseconds milliseconds second minute hour day month quarter year decade century millennium';

export const TIME = {
  input: `
    date '2020-02-29', date 'Jan 8, 1999', date '1/8/1999', date '19990108', date '0044-03-15 BC', date 'infinity', date 'epoch', date '2020-01-02T23:00:00Z'
    timestamptz '2020-06-01 12:00 America/New_York', timestamptz '2020-06-01T12:00:00.1234567+05:30', timestamp '2020-06-01 12:00+05', timestamptz '2020-06-01 4:05 PM PST'
    time '24:00', time '04:05:06.7', timetz '04:05+02', ${AT}::timestamp(2), ${AT}::date, ${AT}::time(0), ${ZONED}::timestamp, date '2020-01-01'::timestamptz
    interval '1.5 years', interval '1 day ago', interval '-1 day +2 hours', interval 'P1Y2M3DT4H5M6S', interval '1-2', interval '3 4:05', interval '90' minute, interval '1.5 weeks', interval '0'
    timestamptz '20200102T030405Z', timestamptz 'Wed, 17 Dec 1997 07:37:16 GMT', timestamptz 'Wed Dec 17 07:37:16 PST 1997', date '08-Jan-1999', time '4:05pm'
    date '2021-02-29' -- fails
    date 'soon' -- fails
    timestamp '2020-01-01 25:00' -- fails
    timestamptz '2020-01-01 10:00 Mars/Olympus' -- fails
    interval '1 fortnight' -- fails
    interval '1.5 s 3 ms' -- fails
    date 'tomorrow' -- refused
    date '2020-01-02;' -- refused`,
  arithmetic: `
    date '2020-01-31' + 30, date '2020-03-01' - date '2020-02-01', date '2020-01-31' + interval '1 month', date '2020-01-01' + time '10:00', date '2020-01-01' < ${AT}
    ${AT} - ${ZONED}, ${AT} + '1 day', ${AT} - ${SPAN}, ${ZONED} + interval '1 year', time '23:00' + interval '2 hours', time '01:00' - time '03:00'
    ${SPAN} * 1.5, ${SPAN} / 7, - ${SPAN}, 3 * interval '1 day', interval '1 mon' = interval '30 days', justify_hours(${SPAN}), justify_days('65 days'), justify_interval('1 mon -1 hour')
    age(${AT}, '1980-05-31'), age(date '2020-03-01', date '2020-01-31'), age(timestamp '2000-01-01', ${AT}), isfinite(date 'infinity'), timestamp 'infinity' + interval '1 day'
    make_date(2020, 2, 29), make_date(-44, 3, 15), make_time(1, 2, 3.5), make_timestamp(2020, 1, 2, 3, 4, 5.5), make_timestamptz(2020, 7, 1, 0, 0, 0, 'Europe/Paris'), make_interval(days => 3, secs => 1.5)
    to_timestamp(1600000000.123), to_timestamp(0), date_bin('15 minutes', ${AT}, '2001-01-01'), date(${AT}), (date '2020-01-01', date '2020-02-01') OVERLAPS (date '2020-01-31', interval '1 day')
    ${ZONED} AT TIME ZONE 'Asia/Kolkata', ${AT} AT TIME ZONE 'America/Los_Angeles', ${AT} AT TIME ZONE 'UTC+3', ${ZONED} AT TIME ZONE interval '-8 hours', ${AT} AT TIME ZONE 'EST'
    timestamp '2021-03-14 02:30' AT TIME ZONE 'America/New_York', timestamp '2021-11-07 01:30' AT TIME ZONE 'America/New_York', date '2020-01-01' AT TIME ZONE 'CET'
    generate_series(date '2020-01-31', date '2020-04-30', interval '1 month')
    ${AT} + 1 -- fails
    ${AT} + ${AT} -- fails
    date '2020-01-01' + '1' -- fails
    ${SPAN} / 0 -- fails
    make_date(2021, 2, 29) -- fails
    ${AT} AT TIME ZONE 'Nowhere' -- fails`,
  fields: `
    ${each(`${UNITS} epoch`, (f) => `extract(${f} from ${AT}), date_part('${f}', ${ZONED}), extract(${f} from ${SPAN}), date_part('${f}', date '0001-01-01 BC')`)}
    ${each('week dow isodow doy isoyear julian', (f) => `extract(${f} from ${AT}), extract(${f} from date '2020-12-31'), date_part('${f}', ${ZONED})`)}
    ${each(UNITS, (f) => `date_trunc('${f}', ${AT}), date_trunc('${f}', ${ZONED}, 'Asia/Kolkata'), date_trunc('${f}', ${SPAN}), date_trunc('${f}', timestamp '0150-06-01 BC')`)}
    date_trunc('WEEK', date '2021-01-03'), extract(timezone from ${ZONED}), extract(epoch from date '2020-01-01'), extract(second from time '01:02:03.5'), extract(epoch from time '01:00')
    extract(year from date 'infinity'), extract(day from timestamp '-infinity'), date_part('epoch', timestamp '-infinity'), extract(hour from interval '-25 hours'), date_trunc('day', timestamp 'infinity')
    extract(hour from date '2020-01-01') -- fails
    extract(fortnight from ${AT}) -- fails
    extract(timezone from ${AT}) -- fails
    extract(day from time '01:00') -- fails
    extract(dow from ${SPAN}) -- fails
    date_trunc('dow', ${AT}) -- fails
    date_trunc('week', ${SPAN}) -- fails
    date_trunc('day', '2020-01-01') -- fails`,
  templates: `
    to_char(${AT}, 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"'), to_char(${AT}, 'FMDay, FMMonth FMDDth, YYYY HH12:MI am'), to_char(${AT}, 'Day Month DY mon Q IYYY-IW-ID WW W D DDD J CC')
    to_char(${ZONED}, 'yyyy-mm-dd TZ OF TZH:TZM'), to_char(date '0044-03-15 BC', 'Y,YYY YYY YY Y B.C. RM'), to_char(${AT}, 'US FF1 FF4 SSSS TMMonth'), to_char(${AT}, ''), to_char(date 'infinity', 'YYYY')
    to_char(${SPAN}, 'YYYY MM DD HH24:MI:SS HH'), to_char(interval '-90 minutes', 'HH24:MI'), to_char(time '13:05', 'HH12:MI PM')
    to_date('05 Dec 2000', 'DD Mon YYYY'), to_date('20200229', 'YYYYMMDD'), to_date('2020-1-5', 'YYYY-MM-DD'), to_date('5/1/69', 'DD/MM/YY'), to_date('2020', 'YYYY-MM'), to_date('2006-42-4', 'IYYY-IW-ID'), to_date('2020 60', 'YYYY DDD')
    to_timestamp('2020-01-02 03:04:05.6', 'YYYY-MM-DD HH24:MI:SS.MS'), to_timestamp('2020-01-02T12:00 am -05:30', 'YYYY-MM-DD"T"HH:MI AM TZH:TZM'), to_timestamp('2000    JUN', 'YYYY MON'), to_timestamp('', '')
    to_char(${SPAN}, 'Month') -- fails
    to_date('2020-02-30', 'YYYY-MM-DD') -- fails
    to_date('2020-xx-01', 'YYYY-MM-DD') -- fails
    to_timestamp('15:00', 'HH:MI') -- fails
    to_date('2020 1', 'IYYY MM') -- fails
    to_date('21', 'CC') -- refused`,
};
