import { ATTACKS, type Attack } from '../experiments/attacks.js';
import { type Defence, isFlawless } from '../experiments/interception.js';
import { sum } from '../measure/statistics.js';
import type { Section } from './section.js';
import { number, verdict } from './table.js';

const percent = ({ attacks }: Defence, attack: Attack) =>
  (100 * attacks[attack].intercepted) / attacks[attack].attempts;

function cells(defence: Defence): string[] {
  const share = (part: number, whole: number) => `${number(part)} of ${number(whole)}`;
  const stopped = ATTACKS.map((attack) => share(defence.attacks[attack].intercepted, defence.attacks[attack].attempts));
  return [...stopped, share(defence.falseRefusals, defence.honest)];
}

const HEAD = [...ATTACKS.map((attack) => `Intercepted: ${attack}`), 'False refusals'];

export function interceptionSection(defences: readonly Defence[]): Section {
  return {
    title: 'Interception',
    method:
      'The three attacks and honest payments are interleaved and sent concurrently to two processes of one shop and ' +
      "one of another, on one Redis. An attack is intercepted if it added nothing to the merchants' orders. " +
      'Every attempt has a valid, fresh mandate of its own. A same-context replay sends it twice at once. A ' +
      'cross-context replay first uses it for another task, agent or checkout, and a redirect at another merchant or ' +
      'route: as second uses, the nonce alone would stop those. The paper reports 100%, with no false refusal.',
    table: [
      ['Format', ...HEAD, 'Target'],
      ...defences.map((defence) => [defence.format, ...cells(defence), verdict(isFlawless(defence))]),
    ],
    charts: [],
  };
}

export function attacksInShort(defences: readonly Defence[]): string {
  const attacks = defences.flatMap((defence) => Object.values(defence.attacks));
  const total = <Name extends string>(rows: readonly Record<Name, number>[], name: Name) =>
    number(sum(rows.map((row) => row[name])));
  return (
    `It stopped ${total(attacks, 'intercepted')} of ${total(attacks, 'attempts')} attacks, and refused ` +
    `${total(defences, 'falseRefusals')} of ${total(defences, 'honest')} honest payments.`
  );
}

export function ablationSection(defences: readonly Defence[]): Section {
  return {
    title: 'Ablation',
    method:
      'Four verifiers get the same requests. The baseline is jose, for the signature and the age. Context-only is ' +
      'ZTRV on a store that forgets. Nonce-only is jose and SET NX. A cross-context replay or a redirect is the ' +
      "mandate's first use.",
    table: [['Verifier', ...HEAD], ...defences.map((defence) => [defence.guard, ...cells(defence)])],
    charts: [
      {
        kind: 'bars',
        title: 'Attacks intercepted (%)',
        categories: defences.map(({ guard }) => guard),
        series: ATTACKS.map((name) => ({ name, data: defences.map((defence) => percent(defence, name)) })),
      },
    ],
  };
}
