// Lists of bearings, from which some are ticked to stand side by side.

const COLUMNS = {
  bearing: { title: "Bearing", cell: ({ product }) => [linkTo(product), marksOf(product)] },
  grade: { title: "Grade", cell: (entry) => gradeBadge(entry.grade) },
  differences: { title: "Differences", cell: (entry) => capital(entry.differences ?? "") },
  order: { title: "Order as", cell: (entry) => entry.order_as },
  ratio: { title: "ISO rating ratio", numeric: true, cell: (entry) => entry.rating_ratio != null && percent(entry.rating_ratio) },
  design: { title: "Design", cell: ({ product }) => featuresOf(product) },
  size: { title: "Size", cell: ({ product }) => sizeText(product) },
  rating: { title: "ISO C, kN", numeric: true, cell: ({ product }) => figureText(product, "iso_dynamic_rating_kn") },
};

const FILTERS = [
  { title: "Type", valueOf: ({ product }) => product.bearing_type, wordsOf: words },
  { title: "Maker", valueOf: ({ product }) => product.manufacturer, wordsOf: String },
  { title: "Seals", valueOf: ({ product }) => product.closure ?? "unknown", wordsOf: words },
];
const ORDERS = {
  "Smallest first": ({ product }) => sizesOf(product).map((mm) => mm ?? Number.MAX_VALUE),
  "Highest rating first": ({ product }) => [-(product.iso_dynamic_rating_kn ?? 0)],
  "Lightest first": ({ product }) => [product.mass_kg ?? Number.MAX_VALUE],
};
// A shorter list is read faster than it is filtered.
const FILTERED_FROM_ROWS = 8;

/** The list under menus that filter and sort it. `ownOrder` names the order in which the entries come. */
function filteredBearings(title, columns, entries, ownOrder, kind) {
  if (entries.length < FILTERED_FROM_ROWS) return listTable(title, columns, entries, kind);
  const result = html("div");
  const count = html("span", { class: "muted", role: "status" });
  const menus = FILTERS.map((filter) => ({ ...filter, node: filterMenu(entries, filter.valueOf, filter.wordsOf, redraw) }));
  const order = html("select", { onchange: redraw }, [ownOrder, ...Object.keys(ORDERS)].map((name) => html("option", {}, name)));
  function redraw() {
    const kept = entries.filter((entry) => menus.every(({ valueOf, node }) => !node.value || valueOf(entry) === node.value));
    count.textContent = counted(kept.length, "bearing");
    show(result, kept.length > 0 && listTable(title, columns, order.value in ORDERS ? sortedBy(kept, ORDERS[order.value]) : kept, kind));
  }
  redraw();
  const fields = [...menus, { title: "Order", node: order }].map((field) => html("label", {}, field.title, field.node));
  return [html("div", { class: "filters" }, fields, count), result];
}

/** The comparison of `fixed` and the ticked `entries`, above the list in which they are ticked. */
function compareAndList({ fixed = [], entries, ticked = [], title, columns, ownOrder }) {
  const chosen = new Set(ticked);
  const board = html("div", { id: "comparison" });
  const redraw = () => {
    const shown = [...fixed, ...entries.filter((entry) => chosen.has(entry))];
    show(board, shown.length > 0 && comparison(shown));
  };
  const tick = (entry) => html("input", {
    type: "checkbox",
    checked: chosen.has(entry),
    "aria-label": `Compare ${nameOf(entry.product)}`,
    onchange: ({ target }) => {
      // The comparison above changes its height; the box stays under the pointer.
      const top = target.getBoundingClientRect().top;
      if (!chosen.delete(entry)) chosen.add(entry);
      redraw();
      scrollBy(0, target.getBoundingClientRect().top - top);
    },
  });
  redraw();
  const list = filteredBearings(title, [{ title: "Compare", cell: tick }, ...columns], entries, ownOrder, "stacked tickable");
  return [board, entries.length > 0 && html("div", { id: "candidates" }, html("h3", {}, title), list)];
}
