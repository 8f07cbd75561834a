import { type BareItem, type Dictionary, type InnerList, type Item, parseDictionary, Token } from 'structured-headers';

const WHOLE_DECIMAL = /([=( ]-?\d+)\.0+(?!\d)/g;

/** The parser reads `1.0` as the number 1, and would write it back as `1`. This is written as it was signed. */
class WholeDecimal extends Token {
  readonly #number: number;

  constructor(number: number) {
    super('decimal');
    this.#number = number;
  }

  override toString(): string {
    return this.#number.toFixed(1);
  }
}

/** Undefined for a field that is not a dictionary (RFC 9651). An absent field is an empty one. */
export function dictionaryIn(field = ''): Dictionary | undefined {
  try {
    const dictionary = parseDictionary(field);
    // With each `.0` turned into `.5`, the numbers that come out differently are the whole decimals.
    const marked = field.replace(WHOLE_DECIMAL, '$1.5');
    if (marked === field) return dictionary;
    const twins = parseDictionary(marked);
    return new Map([...dictionary].map(([key, member]) => [key, keepingDecimals(member, twins.get(key) ?? member)]));
  } catch {
    return undefined;
  }
}

function keepingDecimals<Member extends Item | InnerList>([value, parameters]: Member, twin: Item | InnerList): Member {
  const kept = Array.isArray(value)
    ? value.map((item, index) => keepingDecimals(item, (twin as InnerList)[0][index] ?? item))
    : decimalOr(value, twin[0]);
  return [kept, new Map([...parameters].map(([key, each]) => [key, decimalOr(each, twin[1].get(key))]))] as Member;
}

function decimalOr(value: BareItem, twin: unknown): BareItem {
  return typeof value === 'number' && value !== twin ? new WholeDecimal(value) : value;
}
