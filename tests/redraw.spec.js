// The page redraws only what a change touches. Whatever the way there, it must end as a fresh page would.

import { expect, saved, settled, slider, test, visit } from "./support.js";

/** The figures, the results and the inputs, as the reader has them. */
const shown = (page) =>
  page.evaluate(() => ({
    markup: [...document.querySelectorAll(".headline, .picture, .legend, figcaption, .table, .facts, .messages")].map(
      (element) => element.innerHTML.replaceAll("<!---->", ""),
    ),
    inputs: [...document.querySelectorAll("aside input, aside select, aside textarea")].map((input) => input.value),
  }));

for (const [id, view, ...paths] of [
  ["buckling", "limits", "confinement.pitch", "tension_bars.area", "concrete.strength"],
  ["buckling", "beam", "confinement.pitch", "tension_bars.area"],
  ["buckling", "concrete", "confinement.pitch", "concrete.strength"],
  ["column", "axial", "template.hoops.pitch", "template.width"],
  ["hollow-pier", "bending", "axial_force"],
  ["prestress-loss", "member", "humidity_percent"],
]) {
  test(`${id}, ${view}: after many moves the page is what its link opens afresh`, async ({ page, site, context }) => {
    await visit(page, `${site}?example=${id}&view=${view}`);
    const first = await shown(page);
    for (const path of paths) {
      await saved(page, () =>
        slider(page, path).evaluate(async (input) => {
          for (const share of [0.3, 0.31, 0.8, 0.05, 0.5, 0.49, 0.4]) {
            input.value = Number(input.min) + share * (input.max - input.min);
            input.dispatchEvent(new Event("input", { bubbles: true }));
            await new Promise(requestAnimationFrame);
          }
        }),
      );
    }
    await settled(page);
    const fresh = await context.newPage();
    await expect(async () => {
      await fresh.goto("about:blank");
      await visit(fresh, page.url());
      expect(await shown(page)).toEqual(await shown(fresh));
    }).toPass({ timeout: 15_000 });
    expect((await shown(page)).markup).not.toEqual(first.markup);
  });
}
