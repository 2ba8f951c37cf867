// The data sheet of the bearing in hand, as the warehouse's `data_sheet` gives it.

/** A list of lines for each topic. A large page may have no sheets. */
const sheetOf = (product) =>
  (tables.sheets?.where("product", product.id) ?? []).map(({ lines }) => lines.split(" ").map((line) => tables.sheet_lines.row(Number(line))));

function dataSheet(product) {
  const topics = sheetOf(product);
  const lineRow = ({ item, value, unit, source }) => html("tr", {},
    html("td", { "data-title": "Item" }, item),
    html("td", { "data-title": "Value" }, value, unit && [" ", muted(unit)]),
    html("td", { "data-title": "Source" }, muted(source)));
  const topicRows = (lines) => html("tbody", {},
    html("tr", { class: "topic" }, html("th", { scope: "rowgroup", colspan: 3 }, capital(lines[0].topic))), lines.map(lineRow));
  return topics.length > 0 && html("section", { id: "sheet", tabindex: -1 },
    html("h3", {}, `Data sheet of ${nameOf(product)}`),
    scroller("Data sheet", html("table", { class: "list stacked" }, topics.map(topicRows))));
}

function dataSheetLink(product) {
  const jump = () => {
    byId("sheet").focus();
    byId("sheet").scrollIntoView();
  };
  return sheetOf(product).length > 0 && html("button", { type: "button", class: "jump", onclick: jump }, "Data sheet");
}
