/** Twelve random hexadecimal digits. A whole UUID would be much of what a script is sent. */
export const shortId = () => crypto.randomUUID().slice(-12);
