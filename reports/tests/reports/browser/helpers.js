const one = (selector) => document.querySelector(selector);
const pause = () => new Promise((resolve) => setTimeout(resolve, 50));
const shown = () => [...document.querySelectorAll(".finding")].filter((f) => f.checkVisibility()).map((f) => f.id).join(" ");

function same(actual, expected) {
  if (actual !== expected) throw new Error(`got ${actual}, not ${expected}`);
}

function choose(name, value) {
  const select = one(`select[name=${name}]`);
  select.value = value;
  select.dispatchEvent(new Event("change", { bubbles: true }));
}

async function run(steps) {
  try {
    await pause();
    await steps();
    same(performance.getEntriesByType("resource").filter(({ name }) => name.startsWith("http")).length, 0);
    document.body.dataset.result = "passed";
  } catch (error) {
    document.body.dataset.result = error.stack;
  }
}
