import { describe } from '@jest/globals';
import { hasPgBouncer, hasPostgres } from 'harness';

export const describeWithPostgres = hasPostgres() ? describe : describe.skip;
export const describeWithPgBouncer = hasPgBouncer() ? describe : describe.skip;
