import { describe } from '@jest/globals';
import { hasRedisServer } from 'harness';

export const describeWithRedis = hasRedisServer() ? describe : describe.skip;
