export const NUMBERS = {
  integers: `
    1 + 1, 7 / 2, -7 / 2, -7 % 3, 7 % -3, 2 * 3::int8, 1::int2 + 1::int2, 1::int2 * 1, - 5, + 5, @ -5, abs(-5::int8)
    9007199254740993 + 2, 9223372036854775807 / 3, 9223372036854775807 % 10, 3037000499::int8 * 3037000499
    5 & 3, 5 | 3, 5 # 3, ~5, 1 << 31, 1::int8 << 40, -8 >> 1, 1::int2 << 15, 1 << 33
    gcd(12, 18), lcm(4, 6), gcd(0, 0), gcd(-4::int8, 6), mod(9, 4), to_hex(255), to_hex(-1), to_hex(-1::int8)
    2147483648, -2147483648, 9223372036854775808, '1' + 1, '12'::int2, ' 12 '::int, (-2147483648) % -1
    2147483647 + 1 -- fails
    32767::int2 + 1::int2 -- fails
    9223372036854775807 + 1 -- fails
    (-2147483648) / -1 -- fails
    abs(-2147483648) -- fails
    1 / 0 -- fails
    1 % 0 -- fails
    '1' + '1' -- fails
    1 + 'a' -- fails
    1 + '1'::text -- fails
    true + 1 -- fails
    '1.5'::int -- fails
    '99999999999'::int -- fails`,
  numerics: `
    0.1 + 0.2, 1.50 * 2.0, 1 / 3.0, 10.0 / 4, 1e20 / 7, 0.00001 / 7, 7.5 % 2, -7.5 % 2, div(7.5, 2), 1e3, 1.e-3
    round(2.5), round(-2.5), round(1234.567, 2), round(1234.567, -2), round(5, 2), trunc(-1.99), trunc(1.999, 2)
    ceil(-1.5), floor(-1.5), ceiling(0.2), sign(-3.2), abs(-0.50), scale(1.500), min_scale(1.500), trim_scale(1.500)
    sqrt(2.0), sqrt(1e30), sqrt(0.0004), gcd(1.5, 2.25), lcm(1.5, 2.25), factorial(20), factorial(0)
    exp(1.0), exp(-10.5), exp(100.0), ln(2.0), ln(1.0001), ln(1e50), ln(0.001), log(100.0), log(2, 64), log(2.5), log10(0.5)
    2.0 ^ 0.5, power(10.5, 2.5), power(0.5, -3.5), power(0.0, 1.5)
    2.0 ^ 10, power(1.1, 20), power(2.0, -2), power(-2.0, 3), power(0.0, 0), 1.01 ^ 1000 -- (15)
    'NaN'::numeric + 1, 'inf'::numeric * -2, 1 / 'inf'::numeric, 'inf'::numeric - 'inf', 'NaN'::numeric > 1e100
    exp('-inf'::numeric), ln('inf'::numeric), power('inf'::numeric, -1), ln('NaN'::numeric), log('inf'::numeric, 2)
    1.005::numeric(10,2), 99.5::numeric(3), 1234::numeric(4,-2), 1.0 = 1.00, 2.5::int, (-2.5)::int, 1.5::float8
    width_bucket(5.35, 0.024, 10.06, 5), width_bucket(-1, 0.0, 10, 5), width_bucket(3, 10.0, 0, 5), width_bucket(10, 0.0, 10, 5)
    100::numeric(4,2) -- fails
    1.0 / 0 -- fails
    sqrt(-1.0) -- fails
    ln(0.0) -- fails
    log(1.0, 5.0) -- fails
    power(-8.0, 0.5) -- fails
    exp(10000.0) -- fails
    factorial(-1) -- fails
    'NaN'::numeric::int -- fails
    width_bucket(1.0, 2, 2, 5) -- fails`,
  floats: `
    0.1::float8 + 0.2::float8, 0.1::float4 + 0.2::float4, 0.1::float4::float8, 1::float4 / 3, 1e15::float8, 1e-5::float8
    2 ^ 10, 2 ^ -1, 10 ^ 22, |/ 16, ||/ 64, sqrt(2), cbrt(8), exp(0), ln(1), log(1000), pi(), degrees(pi()), radians(180)
    round(2.5::float8), round(3.5::float8), round(-0.4::float8), round(5), ceil(5), trunc(-1.5::float8), sign(-2), 2.5::float8::int
    sin(0), cos(0), atan2(1, 1), acos(-1), asin(1), atan(1), tan(0), sinh(0), cosh(0), tanh(0), cot(0)
    'NaN'::float8 = 'NaN', 'NaN'::float8 > 'inf', '-inf'::float8, 'inf'::float8 - 'inf', '-0'::float8, 1.1::float4::numeric
    width_bucket(5::float8, 0, 10, 4), width_bucket(5, ARRAY[1, 4, 9]), 123456789::float4, 206382.625::float4, greatest(1, 2.5, NULL), least(1::float4, 2)
    1e308::float8 * 10 -- fails
    1e-308::float8 / 1e100 -- fails
    1e39::float4 -- fails
    trunc('1.5') -- fails
    1::float8 / 0 -- fails
    sqrt(-1) -- fails
    ln(0) -- fails
    acos(2) -- fails
    round(1.5::float8, 1) -- fails
    5::float8 % 2 -- fails
    sind(30) -- refused`,
  money: `
    12.345::money, '$1,000.5'::money + '1', 10::money * 3, 10::money / 3, 10::money * 1.005, 10::money / 4::money, (-5)::money::numeric
    10::money / 0 -- fails`,
  'number templates': `
    to_char(1234.5, '9,999.99'), to_char(1234.5, 'FM9,999.00'), to_char(-12, '999'), to_char(12, '0000'), to_char(0.5, '9.99')
    to_char(0.5, 'FM0.99'), to_char(0, '999'), to_char(0, 'FM9.99'), to_char(12345, '99'), to_char(12345.6, '99.9'), to_char(5, '')
    to_char(-12, 'S999'), to_char(12, '999S'), to_char(-12, '999MI'), to_char(-12, '999PR'), to_char(12, 'SG999'), to_char(12, 'PL999')
    to_char(1, '9th'), to_char(112, 'FM999TH'), to_char(12.4, '99V99'), to_char(485, '"No. "999'), to_char(9.5, 'L99D99'), to_char(3, '$9%')
    to_char(2.5::float8, '9'), to_char(0.1::float8, '0.99999999999999999999'), to_char(1.5::float4, '9.99'), to_char(5::int8, '9G999')
    to_number('12,454.8-', '99G999D9S'), to_number('$1,234.56', 'L9,999.99'), to_number('-12', '999'), to_number('1234', '99'), to_number('1', '')
    to_number('abc', '999') -- fails
    to_char(1, '9.9.9') -- fails
    to_char(14, 'RN') -- refused
    to_char(14, '9.9EEEE') -- refused`,
};
