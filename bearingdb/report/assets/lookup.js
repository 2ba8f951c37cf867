// From typed text to bearings, and from a bearing to the verdicts that the warehouse gave. Nothing is graded here.

const GRADES = ["drop_in", "near", "same_size"];
const SUGGESTIONS = 24;
const MOST_RUNS = 16;
const DASHES = new RegExp(`[${content.dashes}]`, "g");

const BRANDS = [...makers, ...tables.references.index("other_brand").keys(), ...content.brands];
const sameBrand = (a, b) => a.toUpperCase() === b.toUpperCase();

/** As the warehouse's macro `spelling_key`. */
function spellingKey(text) {
  const [cyrillic, latin] = content.look_alikes;
  const letters = [...text.normalize("NFKC").toUpperCase()].map((sign) => latin[cyrillic.indexOf(sign)] ?? sign);
  return letters.join("").replaceAll("×", "X").replaceAll("⁄", "/")
    .replace(DASHES, "-").replaceAll("\\", "/")
    .replace(/^(\D*\d\d\d)[^A-Z0-9]+(2[RZ])|^(\d{4})[ -]+(\d\b)/, "$1$3d$2$4")
    .replace(/(\d) *\/ *([013-9]|2[^A-Z]|2$)/g, "$1s$2")
    .replace(/[^A-Z0-9ds]+/g, "")
    .replaceAll("d", "-").replaceAll("s", "/");
}

/** `SKF 6205` and `6205 SKF` as a brand and a number. */
function splitBrand(text) {
  for (const brand of BRANDS) {
    if (sameBrand(text.slice(0, brand.length + 1), `${brand} `)) return { brand, text: text.slice(brand.length + 1) };
    if (sameBrand(text.slice(-brand.length - 1), ` ${brand}`)) return { brand, text: text.slice(0, -brand.length - 1) };
  }
  return { brand: null, text };
}

/** A hit is what a text can name: a `product`, or another brand's number that a catalogue prints as a `reference`. */
function productHit(product, kind, rank) {
  return { manufacturer: product.manufacturer, designation: product.designation, kind, rank, product };
}

function hitsOfKey(key) {
  const products = tables.spellings.where("spelling_key", key)
    .map((spelling) => productHit(tables.products.row(spelling.product), spelling.kind, spelling.rank));
  const references = tables.references.where("spelling_key", key).map((reference) => ({
    manufacturer: reference.other_brand,
    designation: reference.other_designation,
    kind: reference.certain ? "reference" : "uncertain_reference",
    rank: reference.rank,
    reference,
  }));
  return sortedBy([...products, ...references], ({ rank }) => [rank == null, rank]);
}

/** Catalogues rarely list `6205 C3` as a number of its own. */
function withoutClearance(text) {
  const [, key, clearance] = spellingKey(text).match(/^(.+)(C[1-5NM])$/) ?? [];
  return { clearance, found: hitsOfKey(key).filter((hit) => !hit.product?.clearance_group) };
}

/** Everything that the text names, the named brand's first. */
function lookUp(typed, maker) {
  const whole = hitsOfKey(spellingKey(typed));
  const { brand, text } = maker || whole.length ? { brand: maker, text: typed } : splitBrand(typed);
  const spelled = text === typed ? whole : hitsOfKey(spellingKey(text));
  const { clearance, found } = spelled.length ? { found: spelled } : withoutClearance(text);
  // Two numbers of one maker can share a key, and a link names one of them exactly.
  const exact = tables.products.where("designation", text).filter((product) => product.manufacturer === brand);
  const others = found.filter((hit) => !exact.some((product) => product.id === hit.product?.id));
  const hits = [...exact.map((product) => productHit(product, "printed")), ...others];
  return { brand, text, clearance, hits: sortedBy(hits, (hit) => [!(brand && sameBrand(hit.manufacturer, brand))]) };
}

/** How far one key is from another, by the signs that they share after their common start. Lower is closer. */
function distanceOf(other, key, commonLength) {
  const rest = key.slice(commonLength);
  const signs = [...other.slice(commonLength)];
  const shared = new Set(signs.filter((sign) => rest.includes(sign))).size;
  return signs.length - 2 * shared;
}

/** The longest run of the text's letters and figures that is a basic number, or a spelling of a bearing. */
function basicNumberIn(typed) {
  const runs = [...typed.matchAll(/\d+|\p{L}+/gu)].slice(0, MOST_RUNS);
  const pieces = runs.flatMap((first, place) => runs.slice(place).map((last) => ({
    start: first.index,
    key: spellingKey(typed.slice(first.index, last.index + last[0].length)),
  })));
  // Shorter figures are quantities and codes.
  for (const { start, key } of sortedBy(pieces.filter(({ key }) => /\d{3}|[A-Z]\d\d/.test(key)), ({ key }) => [-key.length])) {
    const listed = hitsOfKey(key).find((hit) => hit.product && hit.kind !== "old_number");
    const basic = basicNumbers().get(key)?.[0] ?? listed?.product.base_number;
    if (basic) return { basic, key: spellingKey(typed.slice(start)).replace(/C[1-5NM]$/, "") };
  }
  return null;
}

let basicNumberIndex;
const basicNumbers = () =>
  (basicNumberIndex ??= groupBy([...tables.products.index("base_number").keys()].filter(Boolean), spellingKey));

/** Those that share most of the typed suffixes come first. A clearance is no part of a listed number. */
function productsOfBasicNumber({ basic, key }) {
  const length = spellingKey(basic).length;
  return sortedBy(tables.products.where("base_number", basic), ({ designation }) => [distanceOf(spellingKey(designation), key, length)]);
}

/** The numbers that begin with as much of the text as any does. */
function closestHits(typed) {
  const text = typed.replace(/^(\p{L}{5,} )+/u, ""); // such as "bearing"
  const key = spellingKey(text);
  const stem = spellingKey(text.match(/^\D*\d*/)[0]) || key;
  const keys = [...tables.spellings.index("spelling_key").keys(), ...tables.references.index("spelling_key").keys()];
  for (let length = stem.length; length >= Math.max(1, Math.min(3, stem.length)); length--) {
    const sameStart = keys.filter((other) => other.startsWith(key.slice(0, length))).sort();
    const hits = sortedBy(sameStart, (other) => [distanceOf(other, key, length)]).slice(0, SUGGESTIONS).flatMap(hitsOfKey);
    if (hits.length) return [...groupBy(hits, nameOf).values()].map(([hit]) => hit).slice(0, SUGGESTIONS);
  }
  return [];
}

/** Each is a verdict of the warehouse with its `product`, in the warehouse's order: best first. */
function substitutesOf({ product: original, reference }) {
  const verdicts = original ? tables.substitutes.where("original", original.id) : tables.reference_substitutes.where("original", reference.id);
  return verdicts.map((verdict) => ({ ...verdict, product: tables.products.row(verdict.candidate ?? original.id + verdict.offset) }));
}

/** The bearings of the same size whose grades a large page had no room for. */
function ungradedBeside(original, entries) {
  const graded = new Set([original.id, ...entries.map((entry) => entry.product.id)]);
  return tables.products.where("envelope", original.envelope).filter((product) => !graded.has(product.id));
}

const differencesIn = (text) => (text ? text.split("; ") : []);
