export const grouped = (count: string | number | bigint): string => BigInt(count).toLocaleString("en-US");

export const counted = (count: string | number | bigint, one: string, many = `${one}s`): string =>
  `${grouped(count)} ${BigInt(count) === 1n ? one : many}`;
