import { describeBehaviour } from './behaviour/index.js';
import { FRAMEWORKS } from './frameworks.js';

for (const framework of FRAMEWORKS) describeBehaviour(framework);
