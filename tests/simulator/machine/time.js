export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

/** The longest that a message is delayed, a link is cut or a process stalls. It outlasts the record of a mandate. */
export const LONGEST_DELAY = 90 * SECOND;
