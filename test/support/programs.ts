import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { afterAll } from "vitest";

export const onPath = (name) =>
  process.env.PATH.split(delimiter)
    .map((folder) => join(folder, name))
    .find(existsSync);

/** Outside CI, a test that needs a program which is not installed is skipped. */
export const lacks = (program) => program === undefined && !process.env.BAGCHECK_SKIP_NOTHING;

const executablePath = process.env.CHROMIUM ?? onPath("chromium");

export const lacksBrowser = lacks(executablePath);

export async function openBrowser() {
  const browser = await chromium.launch({
    executablePath,
    args: ["--disable-background-networking", "--disable-component-update", "--disable-sync"],
  });
  afterAll(() => browser.close());
  return browser;
}
