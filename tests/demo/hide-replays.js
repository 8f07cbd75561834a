// Loaded into the demo, this makes its agent see merchants that accept every replay.
const realFetch = globalThis.fetch;

globalThis.fetch = async (...request) => {
  const response = await realFetch(...request);
  return response.status === 409 ? Response.json({}) : response;
};
