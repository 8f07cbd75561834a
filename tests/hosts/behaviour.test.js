import { describeBehaviour } from '../adapters/behaviour/index.js';
import { HOSTS, hosted } from './hosts.js';

for (const [host, { frameworks }] of Object.entries(HOSTS)) {
  for (const framework of frameworks) describeBehaviour(hosted(framework, host));
}
