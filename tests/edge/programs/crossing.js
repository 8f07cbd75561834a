// Does what a Worker must not: a later request reads the body of the first.
let first;

export default {
  async fetch(request) {
    first ??= request;
    return Response.json(first === request || (await first.text()));
  },
};
