import type { Narrator } from '../narrator.js';
import type { Stage } from '../stage.js';

export interface Scene {
  title: string;
  /** How many orders it must add. */
  orders: number;
  play(stage: Stage, narrator: Narrator): Promise<void>;
}
