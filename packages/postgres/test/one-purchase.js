// A program that spends one mandate, prints the decision, and has nothing more to do.
import { postgresStore } from '@ztrv/postgres';
import { sign, tillOn } from '../../../tests/support/till.js';

const { closes, ...options } = JSON.parse(process.argv[2]);
const { verifier, decide } = tillOn(postgresStore(options));
console.log(await decide(sign()));
if (closes) await verifier.close();
