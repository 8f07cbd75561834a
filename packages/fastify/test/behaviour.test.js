import { describeBehaviour } from '../../../tests/adapters/behaviour/index.js';
import { FRAMEWORKS } from '../../../tests/adapters/frameworks.js';

for (const framework of FRAMEWORKS.filter(({ family }) => family === 'fastify')) describeBehaviour(framework);
