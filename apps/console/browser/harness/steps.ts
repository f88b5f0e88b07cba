import type { Locator, Page } from 'playwright-core';

export const OWNER = { name: 'Owner', email: 'owner@example.com', password: 'only for tests' };

export function button(page: Page, name: string | RegExp): Locator {
  return page.getByRole('button', { name, exact: true });
}

export function link(page: Page, name: string | RegExp): Locator {
  return page.getByRole('link', { name, exact: true });
}

export function field(page: Page, label: string): Locator {
  return page.getByLabel(label, { exact: true });
}

export function sees(page: Page, text: string | RegExp): Promise<void> {
  return page.getByText(text).first().waitFor();
}

export function arrivesAt(page: Page, heading: string): Promise<void> {
  return page.getByRole('heading', { level: 1, name: heading, exact: true }).waitFor();
}

export function goToSection(page: Page, name: string): Promise<void> {
  return page.getByRole('navigation', { name: 'Main' }).getByRole('link', { name }).click();
}

export async function fillAccount(page: Page, { name, email, password }: typeof OWNER): Promise<void> {
  await field(page, 'Your name').fill(name);
  await field(page, 'Email').fill(email);
  await field(page, 'Password').fill(password);
}

/** Calls the API in the page's session, for what a test needs but is not about. */
export async function ask<Data>(page: Page, query: string, variables?: object): Promise<Data> {
  const response = await page.request.post('/graphql', { data: { query, variables } });
  const { data, errors } = (await response.json()) as { data: Record<string, Data>; errors?: unknown };
  if (errors) throw new Error(JSON.stringify(errors));
  return Object.values(data)[0];
}

/** The saturated colours that fill a good part of the belt's canvas: one or more for each barrier drawn. */
export function huesOnBelt(page: Page): Promise<number> {
  return page
    .getByRole('application')
    .first()
    .locator('canvas')
    .evaluate((canvas: HTMLCanvasElement) => {
      const { data } = canvas.getContext('2d')!.getImageData(0, 0, canvas.width, canvas.height);
      const counts = new Map<string, number>();
      for (let at = 0; at < data.length; at += 4) {
        const colour = [data[at], data[at + 1], data[at + 2]];
        if (data[at + 3] < 255 || Math.max(...colour) - Math.min(...colour) < 150) continue;
        counts.set(colour.join(), (counts.get(colour.join()) ?? 0) + 1);
      }
      return [...counts.values()].filter((count) => count > 100).length;
    });
}
