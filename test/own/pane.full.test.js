const { OWN_GRADES } = require("../support/ownValues");
const { usePane } = require("../support/pane");
const { describeWith } = require("../support/tools");

describeWith(["Chromium"], "own values in the pane", () => {
  let page;
  const { openPane, verdict } = usePane((opened) => (page = opened));
  const choose = (key) => page.selectOption(`#input-${key}`, { label: "Own values…" });
  const shear = () => page.locator('[data-check="u_shear"] b').innerText();

  test("a form starts empty, names what is lacking, and comes back to what was entered", async () => {
    await openPane();
    await page.click("#card-stud-wall");
    await choose("grade");
    expect([await verdict(), await page.inputValue("#input-grade-f_m_k")]).toEqual(["CHECK INPUT", ""]);
    await page.fill("#input-grade-name", "Mill 7");
    await page.locator("#input-grade-f_m_k").pressSequentially("26,5");
    expect(await page.locator("#input-grade-problem").innerText()).toMatch(/ft,0,k is missing/);

    await page.fill("#input-grade-text", OWN_GRADES[0]);
    await page.locator("#input-grade-text").blur();
    const before = Number(await shear());
    await page.fill("#input-grade-f_v_k", "1,8");
    expect([await verdict(), Number(await shear())]).toEqual(["OK", expect.closeTo(2 * before, 1.5)]);

    await page.selectOption("#input-grade", "C24");
    await choose("grade");
    expect(await page.inputValue("#input-grade-f_v_k")).toBe("1,8");
  });

  test("a report marks them, and shows a sheet's results", async () => {
    const basis = encodeURIComponent("EN; <b>Ours</b>; gamma_M_solid=1.5");
    await openPane({ path: `#report?id=stud-wall&language=en&set.basis=${basis}` });
    expect(await page.locator(".report .about").innerText()).toMatch(
      /USER'S OWN VALUES\. basis\s+EN; <b>Ours<\/b>; gamma_M_solid=1\.5/,
    );
    expect(await page.locator(".report").innerText()).toContain("user's own gamma_M_solid");
    // 8 kN/m on 0.6 m
    expect(await page.locator('[data-gives="N_S"] b').innerText()).toBe("4.80\u00a0kN");
  });
});
