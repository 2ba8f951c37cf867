// The second view: coverage, findings, and what the last refresh changed.

const SEVERITIES = {
  suspect: "loaded, but doubted",
  corrected: "changed on evidence",
  rejected: "not loaded",
  notice: "worth knowing",
};

const countColumn = (title, countOf) =>
  ({ title, numeric: true, cell: (item) => (countOf(item) ? number(countOf(item)) : muted("–")) });
const panel = (id, title, ...children) => html("section", { id }, html("h2", {}, title), children);

function makerCoverage() {
  const ofMaker = (row) => tables.products.index("manufacturer").get(row.manufacturer) ?? [];
  const outcomes = ["loaded", "ignored", "rejected"];
  const meter = (row) => html("span", { class: "meter", "aria-hidden": "true" },
    outcomes.map((outcome) => html("span", { class: outcome, style: { flexGrow: row[`rows_${outcome}`] } })));
  const columns = [
    { title: "Maker", cell: (row) => html("strong", {}, row.manufacturer) },
    countColumn("Bearings", (row) => ofMaker(row).length),
    countColumn("Suspect", (row) => ofMaker(row).filter((id) => tables.products.value("suspect", id)).length),
    countColumn("Table rows", (row) => row.rows_seen),
    ...outcomes.map((outcome) => countColumn(capital(outcome), (row) => row[`rows_${outcome}`])),
    countColumn("Of these unclaimed", (row) => row.rows_unclaimed),
    { title: "Share of rows", cell: meter },
  ];
  return panel("by-maker", "Coverage by maker",
    html("p", { class: "muted" }, "Every printed table row is ", badge("loaded", "loaded"), ", ", badge("ignored", "ignored"),
      " by a written rule (sleeves, seals, charts) or ", badge("rejected", "rejected"), " with a reason."),
    listTable("Coverage by maker", columns, tables.coverage.rows(), "counts"));
}

function typeCoverage() {
  const types = sortedBy([...tables.products.index("bearing_type")], ([, ids]) => [-ids.length])
    .map(([type, ids]) => ({ type, ids, byMaker: groupBy(ids, (id) => tables.products.value("manufacturer", id)) }));
  const columns = [
    { title: "Type", cell: ({ type }) => capital(words(type)) },
    ...makers.map((maker) => countColumn(maker, ({ byMaker }) => byMaker.get(maker)?.length)),
    countColumn("All", ({ ids }) => ids.length),
  ];
  return panel("by-type", "Bearings by type", listTable("Bearings by type", columns, types, "counts"));
}

/** A list with a menu for each of `menus` (title to column) and a box that searches the columns `searched`. */
function filteredList(noun, rows, menus, searched, columns) {
  const result = html("div");
  const count = html("span", { class: "muted", role: "status" });
  const box = html("input", { type: "search", oninput: redraw });
  const selects = Object.entries(menus).map(([title, name]) =>
    ({ title, name, node: filterMenu(rows, (row) => row[name], name === "manufacturer" ? String : words, redraw) }));
  function redraw() {
    const text = box.value.trim().toLowerCase();
    const kept = rows.filter((row) => selects.every(({ name, node }) => !node.value || row[name] === node.value) &&
      (!text || searched.some((name) => row[name]?.toLowerCase().includes(text))));
    count.textContent = counted(kept.length, noun);
    show(result, kept.length > 0 && listTable(`${capital(noun)}s`, columns, kept));
  }
  redraw();
  const fields = [...selects, { title: "Containing", node: box }].map(({ title, node }) => html("label", {}, title, node));
  return [html("div", { class: "filters" }, fields, count), result];
}

function findingsPanel() {
  const bearing = (row) => (row.product == null ? [row.manufacturer, " ", row.designation ?? muted(words(row.relation ?? ""))] : linkTo(tables.products.row(row.product)));
  const columns = [
    { title: "Severity", cell: (row) => severityBadge(row.severity) },
    { title: "Concerns", cell: bearing },
    { title: "Finding", cell: (row) => [row.message, " ", muted(words(row.rule))] },
    { title: "Source", cell: citation },
  ];
  const bySeverity = tables.findings.index("severity");
  const tiles = Object.entries(SEVERITIES).map(([severity, meaning]) => html("li", {},
    html("strong", {}, number(bySeverity.get(severity)?.length ?? 0)), severityBadge(severity), muted(meaning)));
  const menus = { Severity: "severity", Maker: "manufacturer", Rule: "rule" };
  return panel("findings", "Findings", html("ul", { class: "tiles" }, tiles),
    filteredList("finding", tables.findings.rows(), menus, ["designation", "message", "source_text"], columns));
}

function changesPanel() {
  const restored = lastRun.restored_run_id == null ? "" : ` restored the data of refresh ${lastRun.restored_run_id} and`;
  const outcome = lastRun.run_id === 1 ? "was the first, so there is nothing to compare"
    : `made ${lastRun.changes ? counted(lastRun.changes, "change") : "no change"}`;
  const cut = tables.changes.length < lastRun.changes && ` The page has room for the first ${number(tables.changes.length)}.`;
  const columns = [
    { title: "Change", cell: (row) => badge(row.change, row.change) },
    { title: "Concerns", cell: (row) => [`${row.manufacturer} ${row.key} `, muted(words(row.relation))] },
    { title: "Field", cell: (row) => row.field },
    { title: "Before", cell: (row) => row.old_value },
    { title: "After", cell: (row) => row.new_value },
  ];
  const menus = { Change: "change", Maker: "manufacturer" };
  return panel("changes", "What the last refresh changed",
    html("p", {}, `Refresh ${lastRun.run_id} of ${lastRun.published_at} UTC${restored} ${outcome}.`, cut),
    tables.changes.length > 0 && filteredList("change", tables.changes.rows(), menus, ["key", "field"], columns));
}

function qualityView() {
  const panels = [makerCoverage(), typeCoverage(), findingsPanel(), changesPanel()];
  const jump = (target) => html("button", { type: "button", onclick: () => {
    target.tabIndex = -1;
    target.focus();
    target.scrollIntoView();
  } }, target.firstChild.textContent);
  return [chips("Go to", panels.map(jump)), panels];
}
