import { z } from 'zod';

export const inputSchema = z.object({
  id: z.string(),
  meta: z.looseObject({}),
  checkout: z.looseObject({}),
  tip: z.number().optional(),
});

/** UCP's completed checkout, whose order is named after the attempt. */
export const completed = ({ id }) => ({ content: [], structuredContent: { status: 'completed', order: id } });
