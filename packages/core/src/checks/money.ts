/**
 * ISO 4217 codes by their number of decimals. `Intl` follows everyday use, and differs for some, such as IQD.
 * They are in lower case, which compresses better in a Worker.
 */
const CODES_BY_EXPONENT = {
  0: 'bif clp djf gnf isk jpy kmf krw pyg rwf ugx uyi vnd vuv xaf xof xpf',
  2:
    'aed afn all amd ang aoa ars aud awg azn bam bbd bdt bgn bmd bnd bob bov brl bsd btn bwp byn bzd cad cdf che ' +
    'chf chw cny cop cou crc cuc cup cve czk dkk dop dzd egp ern etb eur fjd fkp gbp gel ghs gip gmd gtq gyd hkd ' +
    'hnl htg huf idr ils inr irr jmd kes kgs khr kpw kyd kzt lak lbp lkr lrd lsl mad mdl mga mkd mmk mnt mop mru ' +
    'mur mvr mwk mxn mxv myr mzn nad ngn nio nok npr nzd pab pen pgk php pkr pln qar ron rsd rub sar sbd scr sdg ' +
    'sek sgd shp sle sos srd ssp stn svc syp szl thb tjs tmt top try ttd twd tzs uah usd usn uyu uzs ved ves wst ' +
    'xad xcd xcg yer zar zmw zwg',
  3: 'bhd iqd jod kwd lyd omr tnd',
  4: 'clf uyw',
};

/**
 * Converts a limit in major units by moving the point in its digits: as floats, 19.99 * 100 is under 1999.
 * A fraction of a minor unit cannot be spent, so it is dropped. Undefined for an unknown currency or a bad amount.
 */
export function toMinorUnits(major: unknown, currency: string): number | undefined {
  const code = currency.toLowerCase();
  const [exponent] = Object.entries(CODES_BY_EXPONENT).find(([, codes]) => codes.includes(code)) ?? [];
  if (exponent === undefined || typeof major !== 'number' || major < 0) return undefined;
  const [digits, power] = major.toExponential().split('e');
  return Math.min(Math.floor(Number(`${digits}e${Number(power) + Number(exponent)}`)), Number.MAX_SAFE_INTEGER);
}
