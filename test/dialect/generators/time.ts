import * as fc from 'fast-check';
import { maybe, mix, oneOf, quoted, several, whole } from './pieces.ts';

const two = (min: number, max: number) => whole(min, max).map((digits) => digits.padStart(2, '0'));
const year = fc.oneof(whole(1990, 2036), whole(1, 9999)).map((digits) => digits.padStart(4, '0'));
const day = mix`${year}-${two(1, 12)}-${fc.oneof(two(1, 28), two(28, 31))}`;
const clock = mix`${two(0, 23)}:${two(0, 59)}${maybe(mix`:${two(0, 59)}${maybe(mix`.${whole(0, 9999999)}`)}`)}`;
const era = oneOf('AD AD AD AD AD BC');
const stamp = mix`${oneOf('timestamp timestamptz')} '${day} ${clock} ${era}'`;
const moment = fc.oneof(stamp, stamp, mix`date '${day}'`);
const modern = mix`${oneOf('timestamp timestamptz')} '${whole(1975, 2023)}-${oneOf('03 04 10 11')}-${two(1, 30)} ${clock}'`;
const zone = quoted(
  oneOf('UTC America/New_York Europe/London Australia/Lord_Howe Asia/Kathmandu America/Sao_Paulo PST +05:30 UTC-3'),
);

const amount = mix`${whole(-400, 400)}${maybe(mix`.${whole(0, 999)}`)}`;
const parts = fc.subarray(['years', 'mons', 'weeks', 'days', 'hours', 'min', 's', 'ms'], { minLength: 1 });
const spanText = parts
  .chain((units) => fc.tuple(...units.map((unit) => amount.map((n) => `${n} ${unit}`))))
  .map((all) => all.join(' '));
const span = mix`interval '${spanText}'`;
const UNITS = 'microseconds milliseconds second minute hour day month year decade century millennium';

const pattern = oneOf(
  `YYYY YYY YY Y Y,YYY IYYY IY MM Mon MONTH month RM DD DDD IDDD D ID Day DY WW W IW Q J CC HH HH24 MI SS MS US FF2 SSSS AM p.m. BC a.d. TZ OF`,
);
const token = mix`${maybe(oneOf('FM'))}${pattern}${maybe(oneOf('th TH'))}`;
const spanToken = mix`${maybe(oneOf('FM'))}${oneOf('YYYY YY MM DD DDD HH HH24 MI SS MS US SSSS AM RM W WW CC')}`;
const readable = several(
  mix`${oneOf('YYYY YY MM Mon Month FMMonth DD FMDD DDth HH24 HH MI SS MS US AM Dy BC')}${fc.constantFrom('', ' ', '-', '/', ', ', '"T"')}`,
  1,
  6,
);
const loose = several(
  fc.oneof(whole(0, 31), whole(1900, 2100), fc.constantFrom(' ', '  ', '-', '/', ':', 'Jan', 'pm', 'T')),
  1,
  7,
);

export const TIME = {
  'date arithmetic': fc.oneof(
    mix`${moment} ${oneOf('+ -')} ${span}`,
    mix`${moment} ${oneOf('- < =')} ${moment}`,
    mix`age(${moment}, ${moment})`,
  ),
  'interval arithmetic': fc.oneof(
    mix`${span} ${oneOf('+ - <')} ${span}`,
    mix`${span} ${oneOf('* /')} ${amount}`,
    mix`${oneOf('justify_days justify_hours justify_interval')}(${span})`,
    mix`${span}::${fc.constantFrom('interval(1)', 'interval year', 'interval day to minute', 'time', 'text')}`,
  ),
  fields: fc.oneof(
    mix`extract(${oneOf(`${UNITS} quarter week dow isodow doy isoyear julian epoch`)} from ${moment})`,
    mix`date_part('${oneOf(`${UNITS} quarter week dow epoch julian`)}', ${moment})`,
    mix`date_part('${oneOf(`${UNITS} epoch`)}', ${span})`,
    mix`extract(${oneOf(`${UNITS} epoch`)} from ${span})`,
    mix`date_trunc('${oneOf(`${UNITS} quarter week`)}', ${fc.oneof(moment, span)})`,
  ),
  zones: fc.oneof(
    mix`${modern} AT TIME ZONE ${zone}`,
    mix`date_trunc('${oneOf('hour day week month')}', ${modern}, ${zone})`,
  ),
  'input of moments': mix`'${fc.oneof(day, mix`${whole(1, 13)}/${whole(1, 31)}/${whole(0, 2100)}`, mix`${oneOf('Jan March sep')} ${whole(1, 31)}, ${year}`, mix`${whole(1, 31)} ${oneOf('Feb dec')} ${year}`)}${maybe(mix` ${clock}${maybe(fc.constantFrom('Z', '+02', '-0330', ' +5:45', ' pm', ' EST', ' Asia/Tokyo', '+16'))}`)}'::${oneOf('date timestamp timestamptz timestamptz(2)')}`,
  'input of intervals': mix`'${fc.oneof(spanText, mix`${whole(-9, 9)} ${maybe(oneOf('day mon'))} ${maybe(oneOf('- +'))}${clock}${maybe(fc.constant(' ago'))}`, mix`P${amount}${oneOf('Y M W D')}T${amount}${oneOf('H M S')}`)}'::interval`,
  'to_char of moments': mix`to_char(${moment}, '${several(token, 1, 4, ' ')}')`,
  'to_char of intervals': mix`to_char(${span}, '${several(spanToken, 1, 3, ' ')}')`,
  to_timestamp: fc.oneof(
    fc.tuple(stamp, readable).map(([at, format]) => `to_timestamp(to_char(${at}, '${format}'), '${format}')`),
    mix`to_timestamp('${loose}', '${readable}')`,
  ),
};
