// The first view: what was typed, its substitutes side by side, and the list of them all.

const COMPARED_AT_FIRST = 4;
const GRADE_MEANINGS = {
  drop_in: "Same type, size and every feature that bears on fit, with enough rating.",
  near: "Same type and size, but something differs or is unknown. Read the differences.",
  same_size: "Only the size agrees.",
};

const caution = (...children) => html("p", { class: "caution" }, children);
const chips = (label, links) => html("p", { class: "chips" }, muted(label), links);
const gradeLegend = () =>
  html("dl", { class: "legend" }, GRADES.map((grade) => [html("dt", {}, gradeBadge(grade)), html("dd", {}, GRADE_MEANINGS[grade])]));

const COLUMNS = {
  bearing: { title: "Bearing", cell: ({ product }) => [linkTo(product), suspectMark(product)] },
  grade: { title: "Grade", cell: (entry) => gradeBadge(entry.grade) },
  differences: { title: "Differences", cell: (entry) => capital(entry.differences ?? "") },
  ratio: { title: "ISO rating ratio", numeric: true, cell: (entry) => entry.rating_ratio != null && percent(entry.rating_ratio) },
  design: { title: "Design", cell: ({ product }) => featuresOf(product) },
  size: { title: "Size", cell: ({ product }) => sizeText(product) },
  rating: { title: "ISO C, kN", numeric: true, cell: ({ product }) => figureText(product, "iso_dynamic_rating_kn") },
};

/** The comparison of `fixed` and the ticked `entries`, above the list in which they are ticked. */
function compareAndList(fixed, entries, ticked, title, columns) {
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
  const list = listTable(title, [{ title: "Compare", cell: tick }, ...columns], entries, "stacked tickable");
  return [board, entries.length > 0 && html("div", { id: "candidates" }, html("h3", {}, title), list)];
}

/** The best of each other maker, then further ones of the best grade. Another type only when nothing else is left. */
function firstToCompare(entries, ownMaker) {
  const alike = entries.filter((entry) => entry.grade !== "same_size");
  const pool = alike.length ? alike : entries;
  const best = [...groupBy(pool, (entry) => entry.product.manufacturer).values()].map(([entry]) => entry);
  const others = best.filter((entry) => entry.product.manufacturer !== ownMaker);
  const spare = pool.filter((entry) => !others.includes(entry)).slice(0, Math.max(0, 3 - others.length));
  return [...others, ...spare].slice(0, COMPARED_AT_FIRST);
}

function readingNotes({ brand, text, hits, clearance }) {
  const [hit] = hits;
  const sizes = new Set(hits.filter((other) => other.product).map(({ product }) => sizesOf(product).map(Math.round).join()));
  const sources = hit.reference ? tables.reference_sources.where("original", hit.reference.id) : [];
  return [
    brand && !sameBrand(brand, hit.manufacturer) &&
      caution(`This page has no ${text} of ${brand}. The grades below are for ${nameOf(hit)}; check that yours is the same.`),
    clearance && caution(`The grades below leave out the clearance ${clearance}, which is an option: order the substitute with ${clearance} too.`),
    hit.kind === "old_number" && caution(`${text} is read as the old number of ${nameOf(hit)}.`),
    sizes.size > 1 && caution("This number names bearings of more than one size. Choose the one that you hold."),
    hit.reference && html("div", { class: "caution" },
      "Its own figures are not on file, so the differences are those from the bearing that it is printed beside.",
      sources.map((source) => [
        html("p", { class: "finding" }, `Printed beside ${nameOf(source)}${source.certain ? "" : ", perhaps for another row"}:`),
        citation(source),
      ])),
  ];
}

function numberAnswer(found) {
  const [hit] = found.hits;
  const entries = substitutesOf(hit);
  const counts = [...groupBy(entries, (entry) => entry.grade)].map(([grade, its]) => `${its.length} ${GRADE_NAMES[grade].toLowerCase()}`);
  const isSized = !hit.product || sizesOf(hit.product).every((mm) => mm != null);
  const none = isSized ? "no other bearing here has this size" : "its size is not fully printed, so it has no substitutes";
  const summary = counts.join(", ") || none;
  const choice = (other) => html("a", {
    href: addressOf({ text: found.text, maker: other.manufacturer }), "aria-current": other === hit && "true",
  }, nameOf(other));
  const inHand = hit.product ? [{ product: hit.product, isInHand: true }] : [];
  const columns = [COLUMNS.bearing, COLUMNS.grade, COLUMNS.differences, hit.product ? COLUMNS.ratio : COLUMNS.rating];
  return {
    status: `${nameOf(hit)}: ${summary}`,
    nodes: [
      html("div", { class: "headline" },
        html("h2", {}, nameOf(hit)),
        muted(hit.product && `${sizeText(hit.product)} · `, summary),
        found.hits.length > 1 && chips("In hand", found.hits.map(choice))),
      readingNotes(found),
      compareAndList(inHand, entries, firstToCompare(entries, hit.manufacturer), "All substitutes", columns),
      entries.length > 0 && gradeLegend(),
    ],
  };
}

function sizeAnswer(size) {
  const products = productsOfSize(size);
  const title = size.length === 1 ? `Bore ${size[0]} mm` : `${size.join(" × ")} mm`;
  const summary = products.length ? `${counted(products.length, "bearing")}; choose a number to grade its substitutes` : "no bearing here has this size";
  const isWhole = size.length === 3;
  const plainFirst = (product) => [product.bearing_type !== "deep_groove_ball", Boolean(product.construction), product.designation.length];
  const entries = (isWhole ? sortedBy(products, plainFirst) : products).map((product) => ({ product }));
  // One of each type shows best what the size can be; other makers fill the rest.
  const firstOf = (name) => [...groupBy(entries, ({ product }) => product[name]).values()].map(([entry]) => entry);
  const ticked = isWhole ? [...new Set([...firstOf("bearing_type"), ...firstOf("manufacturer")])].slice(0, COMPARED_AT_FIRST + 1) : [];
  const columns = [COLUMNS.bearing, COLUMNS.design, COLUMNS.size, COLUMNS.rating];
  return {
    status: `${title}: ${summary}`,
    nodes: [
      html("div", { class: "headline" }, html("h2", {}, title), muted(summary)),
      compareAndList([], entries, ticked, "All of this size", columns),
    ],
  };
}

function unknownAnswer({ text }) {
  const closest = closestHits(text);
  const rejected = tables.findings.where("severity", "rejected")
    .filter((finding) => finding.designation && spellingKey(finding.designation) === spellingKey(text));
  const status = `Nothing here is numbered ${text}`;
  const columns = [
    { title: "Bearing", cell: (hit) => [linkTo(hit), hit.product && suspectMark(hit.product)] },
    { title: "Design", cell: ({ product }) => (product ? featuresOf(product) : "Printed as a cross-reference") },
    { title: "Size", cell: ({ product }) => product && sizeText(product) },
  ];
  return {
    status,
    nodes: [
      html("div", { class: "headline" }, html("h2", {}, status)),
      rejected.map((finding) => html("div", { class: "caution" },
        `${nameOf(finding)} is printed, but its row was rejected. ${finding.message}`, citation(finding))),
      closest.length
        ? [html("p", { class: "muted" }, "These numbers come closest. Their grades take no account of a suffix that you leave out."),
          listTable("Closest numbers", columns, closest)]
        : html("p", { class: "muted" }, "Try its size: bore × outside diameter × width in mm, such as 25x52x15."),
    ],
  };
}

function welcome() {
  const examples = ["6308 2RS", "NU 208", "22216", "32210", "51110", "25x52x15"].filter((text) =>
    (sizeIn(text) ? productsOfSize(sizeIn(text)) : hitsOfKey(spellingKey(text))).length);
  return {
    status: "",
    nodes: [
      html("div", { class: "headline" }, html("h2", {}, "Who else makes it, and does it fit?")),
      html("p", {}, `${counted(tables.products.length, "bearing")} of ${makers.join(", ")}. Type a number in any spelling, `,
        "an old number, another brand's number that a catalogue prints, or bore × outside diameter × width in mm."),
      examples.length > 0 && chips("Try", examples.map((text) => html("a", { href: addressOf({ text }) }, text))),
      gradeLegend(),
    ],
  };
}

function answerTo(typed, maker) {
  if (!typed.trim()) return welcome();
  const found = lookUp(maker ? typed : typed.trim().replace(/\s+/g, " "), maker);
  const size = !maker && sizeIn(found.text);
  // `6205 X` is a number with a suffix, and `40x90x23` is a size even if some number is spelled so.
  if (size && (size.length === 3 || !found.hits.length)) return sizeAnswer(size);
  return found.hits.length ? numberAnswer(found) : unknownAnswer(found);
}
