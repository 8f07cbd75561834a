import { invalid, notFound } from './errors.js';

export const CURRENCY = 'USD';

/** Prices are in cents. */
export interface Item {
  id: string;
  title: string;
  price: number;
}

export interface Line {
  item: Item;
  quantity: number;
}

const CATALOG: readonly Item[] = [
  { id: 'espresso', title: 'Espresso', price: 300 },
  { id: 'beans', title: 'Coffee beans, 250 g', price: 1_000 },
  { id: 'mug', title: 'Mug', price: 1_000 },
  { id: 'grinder', title: 'Burr grinder', price: 25_000 },
];

export const SUBSCRIPTION: Item = { id: 'coffee-club', title: 'Coffee club, one delivery', price: 1_000 };

const MAX_LINES = 100;
const MAX_QUANTITY = 1_000;
const ON_SALE = `one of: ${CATALOG.map(({ id }) => id).join(', ')}`;

const findItem = (id: unknown) => CATALOG.find((item) => item.id === id);

export function itemNamed(id: string | undefined): Item {
  const item = findItem(id);
  if (!item) throw notFound(`There is no such item. It must be ${ON_SALE}.`);
  return item;
}

/** Reads the body of UCP's create and update. Prices come from the catalog, whatever the body says. */
export function readCart(body: unknown): Line[] {
  const lines: unknown = Object(body).line_items;
  if (!Array.isArray(lines) || lines.length === 0 || lines.length > MAX_LINES) {
    throw invalid(`Send an application/json body whose "line_items" lists 1 to ${MAX_LINES} lines.`);
  }
  return lines.map((line, index) => {
    const item = findItem(line?.item?.id);
    if (!item) throw invalid(`line_items[${index}].item.id must be ${ON_SALE}.`);
    const { quantity } = line;
    if (!Number.isInteger(quantity) || quantity < 1 || quantity > MAX_QUANTITY) {
      throw invalid(`line_items[${index}].quantity must be a whole number from 1 to ${MAX_QUANTITY}.`);
    }
    return { item, quantity };
  });
}

export function totalOf(lines: readonly Line[]): number {
  return lines.reduce((sum, { item, quantity }) => sum + item.price * quantity, 0);
}
