export function pay(c) {
  const note = 'café ☕'.repeat(c.req.query('repeat') ?? 1);
  return c.json({ run: crypto.randomUUID(), note }, 201);
}
