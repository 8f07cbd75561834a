import { type Environment, readVariable } from './environment.js';

/** What AWS Lambda, Google's Cloud Run and its functions, Azure Functions and Vercel each set. */
const VARIABLES = ['AWS_LAMBDA_FUNCTION_NAME', 'K_SERVICE', 'FUNCTIONS_WORKER_RUNTIME', 'VERCEL'];

/** The variable, if any, that shows a host which starts processes at will, and may freeze one once it has answered. */
export function serverlessVariable(environment: Environment): string | undefined {
  return VARIABLES.find((variable) => readVariable(environment, variable) !== undefined);
}
