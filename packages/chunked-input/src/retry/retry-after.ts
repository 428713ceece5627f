/** The obsolete date forms, `Sun Nov  6 08:49:37 1994` and `Sunday, 06-Nov-94 08:49:37 GMT` (RFC 9110, 5.6.7). */
const ASCTIME_DATE = /^(\w{3}) (\w{3}) +(\d\d?) (\d\d:\d\d:\d\d) (\d{4})$/;
const RFC_850_DATE = /^(\w{3})\w*, (\d\d)-(\w{3})-(\d\d) /;

/** The wait that a Retry-After header asks for, in milliseconds, or 0 if it is not valid (RFC 9110, 10.2.3). */
export function parseRetryAfter(value: string = ''): number {
  return /^\d+$/.test(value) ? Number(value) * 1000 : parseHttpDate(value) - Date.now() || 0;
}

/** `Date.parse` takes a date with no zone as local time, and engines differ on the obsolete forms. So rewrite those. */
function parseHttpDate(text: string): number {
  return Date.parse(
    text
      .replace(ASCTIME_DATE, '$1, $3 $2 $5 $4')
      .replace(RFC_850_DATE, '$1, $2 $3 20$4 ')
      .replace(/ \d\d:\d\d:\d\d$/, '$& GMT')
      .replace(/T[\d:.]+$/, '$&Z'),
  );
}
