/**
 * Carries a request, `{ order, headers, body }`, to any of the servers. Resolves to the answer, if that ever comes.
 * A server's handler is told the `order`, and its guard is not.
 */
export function send(world, message) {
  const { scheduler, model, random } = world;
  const client = scheduler.current;
  const request = model.requestOf(message, client);
  const { name, order } = request;

  return new Promise((resolve) => {
    if (world.strikes('network: request lost', name, order)) return;
    random.pick(world.servers).after(world.lag('network: request delayed', name, order), async (serve) => {
      model.arrived(request);
      const answer = await serve(request);
      model.answered(request, answer);
      if (world.strikes('network: answer lost', name, order)) return;
      scheduler.after(world.lag('network: answer delayed', name, order), client, () => resolve(answer));
    });
  });
}
