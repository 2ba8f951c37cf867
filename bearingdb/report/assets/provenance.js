// Where a figure was printed, and what the checks said about it.

// A derived figure stands or falls with the printed one.
const PRINTED_AS = new Map([["iso_dynamic_rating_kn", "dynamic_rating_kn"], ["assembled_width_mm", "width_mm"]]);
const printedAs = (field) => PRINTED_AS.get(field) ?? field;
const isSameLine = (a, b) => ["source_file", "source_page", "source_line"].every((name) => a[name] === b[name]);

const otherSources = (product) => tables.figure_sources.where("product", product.id);
const sourceOf = (product, field) => otherSources(product).find((source) => source.field === printedAs(field)) ?? product;

/** The findings on the figures that are shown, leaving out those on a listing that lost to another. */
function findingsOf(product) {
  const lines = [product, ...otherSources(product)];
  return tables.findings.where("product", product.id).filter((finding) =>
    finding.severity === "suspect" ? product.suspect
      : finding.severity === "corrected" && lines.some((line) => isSameLine(line, finding)));
}

const findingsOn = (product, field) =>
  findingsOf(product).filter((finding) => (finding.field ?? "").split(",").includes(printedAs(field)));
const isSuspect = (product, field) => findingsOn(product, field).some((finding) => finding.severity === "suspect");

const severityBadge = (severity) => badge(severity, severity === "suspect" ? "⚠\ufe0e suspect" : severity);
const declaredBadge = (product) => html("span", { class: "badge declared", title: product.declared_by }, "by rule");
const marksOf = (product) => [Boolean(product.suspect) && [" ", severityBadge("suspect")], product.declared_by && [" ", declaredBadge(product)]];
const findingNote = (finding) => html("p", { class: "finding" }, severityBadge(finding.severity), " ", finding.message);

function placeOf(source) {
  const page = source.source_page != null && `page ${source.source_page}`;
  const line = source.source_line != null && `line ${source.source_line}`;
  return [source.source_file, page, line].filter(Boolean).join(", ");
}

function quote(source) {
  const cells = (line) => line.split("\t").filter((cell) => cell.trim()).map((cell) => [html("span", {}, cell), " "]);
  const lines = source.source_text?.split("\n") ?? [];
  return lines.map((line) => html("code", { class: "quote" }, cells(line)));
}

function citation(source) {
  const reason = { erratum: "From an erratum: ", filled: "From another listing: " }[source.reason];
  return html("div", { class: "citation" }, reason, html("cite", {}, source.catalogue), " ", muted(placeOf(source)), quote(source));
}
