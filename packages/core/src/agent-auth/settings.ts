import type { SignatureChecker } from '../keys/signature-checker.js';
import type { KeySource } from '../model/keys.js';
import type { Platforms } from './platforms.js';

/** Who must sign a request: nobody, every sender, or the last holder of its chain. */
export type AgentAuthLevel = 'optional' | 'required' | 'holder';

export interface AgentAuthSettings {
  agentAuth: AgentAuthLevel;
  agentKeys: readonly KeySource[];
  platforms: Platforms;
  signatures: SignatureChecker;
  /** Seconds. */
  clockTolerance: number;
  now(): number;
}
