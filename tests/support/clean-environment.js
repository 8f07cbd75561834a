// A developer's own settings must not reach the tests, least of all the address of a real Redis.
for (const name of Object.keys(process.env)) {
  if (/^(ZTRV_.*|AWS_LAMBDA_FUNCTION_NAME|K_SERVICE|FUNCTIONS_WORKER_RUNTIME|VERCEL)$/.test(name))
    delete process.env[name];
}
