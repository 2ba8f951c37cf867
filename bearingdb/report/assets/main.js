// The address holds the view and the search, so that Back works and a link can name a bearing.

const input = byId("text");

function route() {
  const place = new URLSearchParams(location.hash.slice(1));
  const view = place.get("view") === "quality" ? "quality" : "substitutes";
  for (const name of ["substitutes", "quality"]) {
    byId(name).hidden = name !== view;
    byId(`to-${name}`).setAttribute("aria-current", name === view ? "page" : "false");
  }
  if (view === "substitutes") {
    input.value = place.get("text") ?? "";
    answer(input.value, place.get("maker"));
  } else if (!byId("quality").firstChild) {
    show(byId("quality"), qualityView());
  }
}

function answer(text, maker) {
  const { status, nodes } = answerTo(text, maker);
  show(byId("answer"), nodes);
  byId("status").textContent = status;
  byId("to-substitutes").href = addressOf(maker ? { text, maker } : { text });
}

input.addEventListener("input", () => {
  answer(input.value, null);
  history.replaceState(null, "", addressOf({ text: input.value }));
});

byId("search").addEventListener("submit", (event) => {
  event.preventDefault();
  byId("answer").focus({ preventScroll: true });
});

addEventListener("hashchange", () => {
  route();
  // The link that was followed is gone, and the focus would be lost with it.
  if (!document.activeElement.closest("nav, form")) byId("answer").focus({ preventScroll: true });
  scrollTo(0, 0);
});

addEventListener("keydown", (event) => {
  if (event.key !== "/" || event.ctrlKey || event.metaKey || event.target.matches("[type=search], select")) return;
  event.preventDefault();
  const box = byId("substitutes").hidden ? byId("quality").querySelector("[type=search]") : input;
  box.focus();
  box.select();
});

byId("edition").textContent = `${counted(tables.products.length, "bearing")} · data of ${lastRun.published_at.slice(0, 10)}`;
route();
byId("loading").remove();
if (!input.value) input.focus();
