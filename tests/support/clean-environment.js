// A developer's own settings must not reach the tests, least of all the address of a real Redis.
for (const name of Object.keys(process.env)) {
  if (name.startsWith('ZTRV_')) delete process.env[name];
}
