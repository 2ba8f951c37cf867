// Bearings side by side. An entry has a `product`, and either a verdict of the warehouse or `isInHand`.

const GRADE_NAMES = { drop_in: "Drop-in", near: "Near", same_size: "Same size" };
const CHART_HEIGHT_PX = 76;
const STRIP_HEIGHT_PX = 32;

const FIGURES = content.figures.flatMap((figure) => {
  const derived = {
    width_mm: { name: "assembled_width_mm", label: "Width as mounted", meaning: "Of the whole set, for a set." },
    dynamic_rating_kn: { name: "iso_dynamic_rating_kn", label: "Dynamic rating, ISO basis", meaning: "Comparable between makers." },
  }[figure.name];
  return derived ? [figure, { ...figure, ...derived }] : [figure];
});
const MAIN_FIGURES = FIGURES.slice(0, FIGURES.findIndex((figure) => figure.name === "mass_kg") + 1);

const gradeBadge = (grade) => badge(grade, GRADE_NAMES[grade]);

function featuresOf(product) {
  const sides = [null, " on one side", " on both sides"][product.closed_sides] ?? "";
  return [
    capital(words(product.bearing_type)),
    product.row_count > 1 && `${product.row_count} rows`,
    product.ring_design && words(product.ring_design),
    product.contact_angle_deg && `${product.contact_angle_deg}°`,
    product.arrangement && `${product.arrangement} set`,
    product.closure && product.closure !== "open" && words(product.closure) + sides,
    product.bore_form === "tapered" && "tapered bore",
    product.snap_ring && (product.snap_ring === "ring" ? "snap ring" : "snap ring groove"),
    product.construction && words(product.construction),
    product.cage && `${words(product.cage)} cage`,
    product.clearance_group,
    product.tolerance_class && `class ${product.tolerance_class}`,
  ].filter(Boolean).join(", ");
}

function basisText(product) {
  const factor = content.rating_bases[product.rating_basis];
  if (!factor) return "The catalogue's rating basis is unknown.";
  return factor === 1 ? "The catalogue rates by ISO 281." : `The printed rating is divided by ${factor} to reach ISO 281.`;
}

function figureText(product, name) {
  if (product[name] == null) return muted(name === "iso_dynamic_rating_kn" && product.dynamic_rating_kn ? "unknown" : "–");
  const severities = new Set(findingsOn(product, name).map((finding) => finding.severity));
  return [
    html("span", { class: severities.has("suspect") && "doubted" }, (name.startsWith("iso_") ? rounded : number)(product[name])),
    name.startsWith("second_") && name.endsWith("_kn") && product.second_rating_kind && [" ", muted(words(product.second_rating_kind))],
    [...severities].map((severity) => [" ", severityBadge(severity)]),
  ];
}

function differenceList({ differences }) {
  const items = differencesIn(differences).map((text) => html("li", {}, capital(text)));
  return items.length ? html("ul", { class: "differences" }, items) : muted("No difference found");
}

const orderNote = (entry) => entry.order_as && html("p", { class: "order" }, "Order as ", html("strong", {}, entry.order_as));

function verdictCell(entry) {
  const doubts = findingsOf(entry.product).filter((finding) => finding.severity === "suspect").map(findingNote);
  if (entry.isInHand) return [badge("in-hand", "In hand"), doubts];
  if (!entry.grade) return doubts;
  const stated = entry.evidence === "stated" && [" ", badge("stated", "printed cross-reference")];
  return [gradeBadge(entry.grade), stated, orderNote(entry), differenceList(entry), doubts];
}

/** Bars from zero on one scale for all columns, with a line at the ISO rating of the bearing in hand. */
function ratingChart(entries) {
  const ratings = entries.flatMap(({ product }) => [product.dynamic_rating_kn, product.iso_dynamic_rating_kn]);
  const heightOf = (kn) => `${CHART_HEIGHT_PX * kn / Math.max(...ratings)}px`;
  const level = entries.find((entry) => entry.isInHand)?.product.iso_dynamic_rating_kn;
  const bar = (product, name, kind, title) => {
    const [kn, doubted] = [product[name], isSuspect(product, name)];
    return html("div", { class: `rating ${kind}${doubted ? " doubted-bar" : ""}` },
      html("span", { class: "value" }, doubted && "⚠\ufe0e ", kn == null ? muted("unknown") : rounded(kn)),
      html("span", { class: "bar", style: { height: kn == null ? 0 : heightOf(kn) } }),
      html("span", { class: "title" }, title));
  };
  return ({ product, rating_ratio: ratio }) => html("div", { class: "chart" },
    level != null && html("span", { class: "level", style: { marginBottom: heightOf(level) } }),
    bar(product, "iso_dynamic_rating_kn", "iso", "ISO basis"),
    bar(product, "dynamic_rating_kn", "printed", "printed"),
    ratio != null && html("span", { class: "ratio" }, percent(ratio), html("small", {}, "of original")));
}

function sourcesCell({ product }) {
  const labelOf = (source) => FIGURES.find((figure) => figure.name === source.field)?.label ?? words(source.field);
  const others = [...groupBy(otherSources(product), placeOf).values()];
  const rule = product.declared_by && html("p", { class: "finding" }, declaredBadge(product), " This number is not printed. ", product.declared_by);
  return [rule, citation(product), others.map((same) => [html("p", { class: "finding" }, `${same.map(labelOf).join(", ")}:`), citation(same[0])])];
}

/** The bearings' names, which stay at the top of the screen once the table's own heading has scrolled away. */
function stickyNames(entries, table, box) {
  const names = html("div", {}, html("span"), entries.map(({ product }) => html("span", {}, nameOf(product))));
  const strip = html("div", { class: "names", "aria-hidden": "true" }, html("div", {}, names));
  strip.style.setProperty("--columns", entries.length);
  box.addEventListener("scroll", () => (names.style.translate = `${-box.scrollLeft}px`));
  new IntersectionObserver((sightings) => {
    strip.classList.toggle("shown", sightings.at(-1).boundingClientRect.bottom < STRIP_HEIGHT_PX);
  }, { rootMargin: `-${STRIP_HEIGHT_PX}px 0px 100000px` }).observe(table.tHead);
  return strip;
}

function comparison(entries) {
  const row = (title, cell, attributes = {}) => html("tr", attributes,
    html("th", { scope: "row" }, html("div", {}, title)),
    entries.map((entry) => html("td", { class: entry.isInHand && "in-hand" }, cell(entry))));

  function figureRows({ name, label, unit, meaning }) {
    const sources = row(muted(meaning), ({ product }) => product[name] != null && [
      name === "iso_dynamic_rating_kn" && html("p", { class: "finding" }, basisText(product)),
      findingsOn(product, name).map(findingNote),
      citation(sourceOf(product, name)),
    ], { class: "sources", hidden: true });
    const button = html("button", { type: "button", "aria-expanded": "false", title: "Show the source lines" }, label, unit && [" ", muted(unit)]);
    const toggle = () => {
      if (String(getSelection())) return; // the click ends a selection, to copy a figure
      sources.hidden = !sources.hidden;
      button.setAttribute("aria-expanded", String(!sources.hidden));
    };
    return [row(button, ({ product }) => figureText(product, name), { class: "figure", "data-field": name, onclick: toggle }), sources];
  }

  const some = (test) => entries.some(({ product }) => test(product));
  const known = FIGURES.filter(({ name }) =>
    some((product) => product[name] != null && (name !== "assembled_width_mm" || product[name] !== product.width_mm)));
  const main = known.filter((figure) => MAIN_FIGURES.includes(figure) || some((product) => isSuspect(product, figure.name)));
  const further = known.filter((figure) => !main.includes(figure));
  const furtherRows = html("tbody", { hidden: true }, further.map(figureRows));
  const toggleFurther = ({ currentTarget }) => {
    furtherRows.hidden = !furtherRows.hidden;
    currentTarget.setAttribute("aria-expanded", String(!furtherRows.hidden));
  };
  const furtherButton = html("button", { type: "button", "aria-expanded": "false", onclick: toggleFurther }, counted(further.length, "further figure"));
  const heading = ({ product, isInHand }) => html("th", { scope: "col", class: isInHand && "in-hand" },
    html("span", { class: "maker" }, product.manufacturer), " ",
    html("span", { class: "number" }, isInHand ? product.designation : linkTo(product, product.designation)), marksOf(product),
    html("span", { class: "features" }, featuresOf(product)));
  const note = (text) => html("small", {}, text);
  const hasLevel = entries.some((entry) => entry.isInHand && entry.product.iso_dynamic_rating_kn);

  const table = html("table", { class: "comparison" },
    html("thead", {}, html("tr", {}, html("td"), entries.map(heading))),
    html("tbody", {},
      entries.some((entry) => entry.grade || entry.product.suspect) && row("Grade and differences", verdictCell),
      row(["Cross-section", note("Sizes to scale, in mm. The inside is schematic.")], ({ product }) => drawSection(product)),
      row(["Dynamic rating ", muted("kN"), note(`Compare on the ISO basis.${hasLevel ? " The line is the bearing in hand." : ""}`)],
        ratingChart(entries), { class: "ratings" }),
      main.map(figureRows),
      further.length > 0 && row(furtherButton, () => null)),
    furtherRows,
    html("tbody", {}, row(["Source lines", note("Open a figure for its own line.")], sourcesCell, { class: "sources" })));
  table.style.setProperty("--columns", entries.length);
  const box = scroller("Side by side", table);
  return [stickyNames(entries, table, box), box];
}
