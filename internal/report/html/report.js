// The page is whole without this script, which only hides rows and opens them.
"use strict";
(() => {
  const all = (selector, root = document) => [...root.querySelectorAll(selector)];
  const filter = document.getElementById("filter");
  const search = document.getElementById("search");
  const rows = all(".row");
  const groups = all(".group");
  const texts = new Map();
  let linked = null; // what the address points to: it shows under any filter

  const fold = (text) => text.toLowerCase().replace(/\s+/g, " ");

  function textOf(row) {
    if (!texts.has(row)) {
      const clause = row.closest(".clause")?.firstElementChild.textContent ?? "";
      texts.set(row, fold(clause + " " + row.textContent));
    }
    return texts.get(row);
  }

  function apply() {
    const choice = filter.querySelector(":checked");
    const query = search.value.trim();
    const words = fold(query).split(" ").filter(Boolean);
    let shown = 0;
    let extra = false;
    for (const row of rows) {
      const matches = (!choice.value || row.classList.contains(choice.value)) &&
        words.every((word) => textOf(row).includes(word));
      const visible = matches || row === linked;
      if (row.hidden === visible) row.hidden = !visible;
      if (visible) shown++;
      if (visible && !matches) extra = true;
    }
    const terms = [];
    if (choice.value) terms.push(`“${choice.dataset.label}” only`);
    if (query) terms.push(`search for “${query}”`);
    for (const group of groups) {
      group.hidden = terms.length > 0 && group !== linked && !group.querySelector(".row:not([hidden])");
    }
    if (extra) terms.push("and the linked requirement");
    const note = terms.length ? `Filtered: ${shown} of ${rows.length} requirements shown (${terms.join(", ")}).` : "";
    document.getElementById("showing").textContent = note;
    document.getElementById("excerpt").textContent = note && note + " The verdict and totals are those of the whole run.";
  }

  function follow() {
    linked = document.getElementById(location.hash.slice(1));
    apply();
    if (!linked) return;
    if (linked.matches(".row")) {
      linked.querySelector("details")?.setAttribute("open", "");
      linked.tabIndex = -1;
      linked.focus({ preventScroll: true });
    }
    linked.scrollIntoView();
  }

  filter.addEventListener("input", () => {
    linked = null;
    apply();
  });
  addEventListener("hashchange", follow);
  // A link to the present address fires no hashchange.
  addEventListener("click", (event) => {
    if (event.target.closest?.("a")?.hash === location.hash) follow();
  });

  let closed = [];
  addEventListener("beforeprint", () => {
    closed = all(".row.fail > details:not([open])");
    for (const details of closed) details.open = true;
  });
  addEventListener("afterprint", () => {
    for (const details of closed) details.open = false;
  });

  filter.hidden = false;
  follow();
})();
