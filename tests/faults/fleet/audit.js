// The checks of the fault run. They read what the processor, the file of orders and the agents hold, and none of ZTRV's
// records. Each lists what is wrong.
import { readFileSync } from 'node:fs';

/** Each order as it was first written. */
export function readOrders(file) {
  const lines = readFileSync(file, 'utf8').split('\n').slice(0, -1);
  return new Map(
    lines
      .map((line) => JSON.parse(line))
      .reverse()
      .map((order) => [order.id, order]),
  );
}

/** What must hold at every moment, also after the store has lost its data. */
export function checkAtMostOnce({ processor, orders, racers, buyers }) {
  const charged = new Set(processor.charges.map(({ id }) => id));
  const paid = [...racers.paid, ...buyers.purchases].filter(([, { order }]) => order !== undefined);
  return {
    mandatesRunTwice: repeated(processor.requests.map(({ mandate }) => mandate)),
    purchasesChargedTwice: repeated(processor.charges.map(({ purchase }) => purchase)),
    ordersWithoutCharge: [...orders.keys()].filter((id) => !charged.has(id)),
    paidWithoutOrder: paid.filter(([purchase, { order }]) => orders.get(order)?.purchase !== purchase),
  };
}

/** What must hold once the reconcilers and the buyers have had their time. */
export function checkFinished({ processor, orders, buyers, unresolved }) {
  const ofBuyers = processor.charges.filter(({ purchase }) => buyers.purchases.has(purchase));
  const chargesWithoutOrder = processor.charges.filter(({ id }) => !orders.has(id));
  const listed = new Set(unresolved);
  return {
    chargesWithoutOrder,
    chargesLeftUnlisted: chargesWithoutOrder.filter(({ id }) => !listed.has(id)),
    chargedButNotPaid: ofBuyers.filter(({ id, purchase }) => buyers.purchases.get(purchase).order !== id),
    stillUnknown: [...buyers.purchases].filter(([, { outcome }]) => outcome === 'unknown'),
    unresolved,
  };
}

function repeated(values) {
  const seen = new Set();
  return values.filter((value) => seen.size === seen.add(value).size);
}
