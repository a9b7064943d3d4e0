export function element<T extends Element>(selector: string, kind: new () => T): T {
  const found = document.querySelector(selector);
  if (found instanceof kind) return found;
  throw new TypeError(`the page has no ${selector}`);
}

export const byId = (id: string): HTMLElement => element(`#${id}`, HTMLElement);
