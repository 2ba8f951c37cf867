// The first view: what was typed, its substitutes side by side, and the list of them all.

const COMPARED_AT_FIRST = 4;
const GRADE_MEANINGS = {
  drop_in: "Same type, size and every feature that bears on fit, with enough rating.",
  near: "Same type and size, but something differs or is unknown. Read the differences.",
  same_size: "Only the size agrees.",
};

const UNGRADED_COLUMNS = [COLUMNS.bearing, COLUMNS.design, COLUMNS.size, COLUMNS.rating];

const caution = (...children) => html("p", { class: "caution" }, children);
const chips = (label, links) => html("p", { class: "chips" }, muted(label), links);
const gradeLegend = () =>
  html("dl", { class: "legend" }, GRADES.map((grade) => [html("dt", {}, gradeBadge(grade)), html("dd", {}, GRADE_MEANINGS[grade])]));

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

function ungradedList(products) {
  const title = "Others of this size";
  return html("div", { id: "ungraded" }, html("h3", {}, title),
    html("p", { class: "muted" }, "The page has no room for their grades. They are other types, or rank below those above."),
    filteredBearings(title, UNGRADED_COLUMNS, byType(products).map((product) => ({ product })), "By type"));
}

function numberAnswer(found) {
  const [hit] = found.hits;
  const entries = substitutesOf(hit);
  const counts = [...groupBy(entries, (entry) => entry.grade)].map(([grade, its]) => `${its.length} ${GRADE_NAMES[grade].toLowerCase()}`);
  const isSized = !hit.product || sizesOf(hit.product).every((mm) => mm != null);
  const none = isSized ? "no other bearing here has this size" : "its size is not fully printed, so it has no substitutes";
  const ungraded = hit.product ? ungradedBeside(hit.product, entries) : [];
  if (ungraded.length) counts.push(`${ungraded.length} not graded here`);
  const summary = counts.join(", ") || none;
  const choice = (other) => html("a", {
    href: addressOf({ text: found.text, maker: other.manufacturer }), "aria-current": other === hit && "true",
  }, nameOf(other));
  const inHand = hit.product ? [{ product: hit.product, isInHand: true }] : [];
  const columns = [COLUMNS.bearing, COLUMNS.grade, COLUMNS.differences, hit.product ? COLUMNS.ratio : COLUMNS.rating];
  if (entries.some((entry) => entry.order_as)) columns.push(COLUMNS.order);
  return {
    status: `${nameOf(hit)}: ${summary}`,
    nodes: [
      html("div", { class: "headline" },
        html("h2", {}, nameOf(hit)),
        muted(hit.product && `${sizeText(hit.product)} · `, summary),
        hit.product && dataSheetLink(hit.product),
        found.hits.length > 1 && chips("In hand", found.hits.map(choice))),
      readingNotes(found),
      compareAndList({
        fixed: inHand, entries, ticked: firstToCompare(entries, hit.manufacturer), columns,
        title: ungraded.length ? "The best substitutes" : "All substitutes", ownOrder: "Best first",
      }),
      entries.length > 0 && gradeLegend(),
      ungraded.length > 0 && ungradedList(ungraded),
      hit.product && dataSheet(hit.product),
    ],
  };
}

function sizeAnswer(size) {
  const exact = productsOfSize(size);
  const nearest = exact.length ? [] : nearestSizes(size);
  const title = sizeTitle(size);
  const summary = exact.length ? `${counted(exact.length, "bearing")}; choose a number to grade its substitutes` : "no bearing here has this size";
  const entries = [exact, ...nearest.map((near) => near.products)].flatMap(byType).map((product) => ({ product }));
  // One of each type shows best what the size can be; other makers fill the rest.
  const firstOf = (name) => [...groupBy(entries, ({ product }) => product[name]).values()].map(([entry]) => entry);
  const ticked = exact.length && isOneSize(size) ? [...new Set([...firstOf("bearing_type"), ...firstOf("manufacturer")])] : [];
  return {
    status: `${title}: ${summary}`,
    nodes: [
      html("div", { class: "headline" }, html("h2", {}, title), muted(summary)),
      nearest.length > 0 && chips("Nearest sizes", nearest.map(({ text }) => html("a", { href: addressOf({ text }) }, text))),
      compareAndList({
        entries, ticked: ticked.slice(0, COMPARED_AT_FIRST + 1), columns: UNGRADED_COLUMNS,
        title: exact.length ? "All of this size" : "Bearings of the nearest sizes", ownOrder: exact.length ? "By type" : "Nearest first",
      }),
    ],
  };
}

function basicNumberAnswer(text, found) {
  const entries = productsOfBasicNumber(found).map((product) => ({ product }));
  const title = `Bearings numbered ${found.basic}`;
  return {
    status: `${title}, not graded against ${text}`,
    nodes: [
      html("div", { class: "headline" }, html("h2", {}, title), muted(counted(entries.length, "bearing"))),
      caution(`This page cannot grade ${text}. These bearings share only its basic number: their seals, bore, clearance or `,
        "design may differ, and the text may name something that is no bearing. Choose the one that equals yours to see its substitutes."),
      rejectedRows(text),
      compareAndList({ entries, columns: UNGRADED_COLUMNS, title: "Not graded", ownOrder: "Most alike first" }),
    ],
  };
}

function rejectedRows(text) {
  return tables.findings.where("severity", "rejected")
    .filter((finding) => finding.designation && spellingKey(finding.designation) === spellingKey(text))
    .map((finding) => html("div", { class: "caution" },
      `${nameOf(finding)} is printed, but its row was rejected. ${finding.message}`, citation(finding)));
}

function unknownAnswer({ text }) {
  const closest = closestHits(text);
  const status = `Nothing here is numbered ${text}`;
  const columns = [
    { title: "Bearing", cell: (hit) => [linkTo(hit), hit.product && marksOf(hit.product)] },
    { title: "Design", cell: ({ product }) => (product ? featuresOf(product) : "Printed as a cross-reference") },
    { title: "Size", cell: ({ product }) => product && sizeText(product) },
  ];
  return {
    status,
    nodes: [
      html("div", { class: "headline" }, html("h2", {}, status)),
      rejectedRows(text),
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
        "an old number, another brand's number that a catalogue prints, or bore × outside diameter × width in mm, ",
        "also in part (25x52), as ranges (20-25x47-52) or in inches (1x2x1/2 in)."),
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
  if (size && (size.filter(Boolean).length === 3 || !found.hits.length)) return sizeAnswer(size);
  if (found.hits.length) return numberAnswer(found);
  const basicNumber = basicNumberIn(found.text);
  return basicNumber ? basicNumberAnswer(found.text, basicNumber) : unknownAnswer(found);
}
