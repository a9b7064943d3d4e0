export const grouped = (count: string | number | bigint): string => BigInt(count).toLocaleString("en-US");

export const counted = (count: string | number | bigint, one: string, many = `${one}s`): string =>
  `${grouped(count)} ${BigInt(count) === 1n ? one : many}`;

/** Such as "a, b and c". */
export const listText = (items: readonly string[]): string =>
  items.length > 1 ? `${items.slice(0, -1).join(", ")} and ${items.at(-1)}` : items.join("");
