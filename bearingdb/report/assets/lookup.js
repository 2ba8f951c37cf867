// From typed text to bearings, and from a bearing to the verdicts that the warehouse gave. Nothing is graded here.

const KINDS = ["printed", "variant", "reference", "short", "old_number", "uncertain_reference"];
const GRADES = ["drop_in", "near", "same_size"];
// An inch size is rounded differently from one catalogue to the next.
const SIZE_SLACK_MM = [0.012, 0.012, 0.06];
const SUGGESTIONS = 24;

const BRANDS = [...makers, ...tables.references.index("other_brand").keys(), ...content.brands];
const sameBrand = (a, b) => a.toUpperCase() === b.toUpperCase();

/** As the warehouse's macro `spelling_key`. */
function spellingKey(text) {
  const [cyrillic, latin] = content.look_alikes;
  const letters = [...text.normalize("NFKC").toUpperCase()].map((sign) => latin[cyrillic.indexOf(sign)] ?? sign);
  return letters.join("").replaceAll("×", "X").replaceAll("⁄", "/")
    .replace(/^(\D*\d\d\d)[^A-Z0-9]+(2[RZ])/, "$1d$2")
    .replace(/(\d) *\/ *([013-9]|2[^A-Z]|2$)/g, "$1s$2")
    .replace(/[^A-Z0-9ds]+/g, "")
    .replaceAll("d", "-").replaceAll("s", "/");
}

/** Bore, outside diameter and width, as far as they are given: `40x90x23`, `40x90` or `40x`. */
function sizeIn(text) {
  const parts = text.normalize("NFKC").toLowerCase().replace(/mm|\s/g, "").split(/[x×*х]/);
  const figures = parts.at(-1) === "" ? parts.slice(0, -1) : parts;
  const isSize = parts.length > 1 && figures.length <= 3 && figures.every((part) => /^\d+([.,]\d*)?$/.test(part));
  return isSize ? figures.map((part) => Number(part.replace(",", "."))) : null;
}

function productsOfSize(size) {
  const names = ["bore_mm", "outside_diameter_mm", "assembled_width_mm"];
  const fits = (id) =>
    size.every((mm, place) => Math.abs((tables.products.value(names[place], id) ?? NaN) - mm) < SIZE_SLACK_MM[place]);
  return tables.products.ids().filter(fits).map((id) => tables.products.row(id));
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
function productHit(product, kind) {
  return { manufacturer: product.manufacturer, designation: product.designation, kind, product };
}

function hitsOfKey(key) {
  const products = tables.spellings.where("spelling_key", key)
    .map((spelling) => productHit(tables.products.row(spelling.product), spelling.kind));
  const references = tables.references.where("spelling_key", key).map((reference) => ({
    manufacturer: reference.other_brand,
    designation: reference.other_designation,
    kind: reference.certain ? "reference" : "uncertain_reference",
    reference,
  }));
  // Where several makers print the number, the highest rating sets the bar, as in `equivalents`.
  return sortedBy([...products, ...references], ({ kind, product }) => [
    KINDS.indexOf(kind), Boolean(product?.suspect), Boolean(product?.oil_groove), -(product?.iso_dynamic_rating_kn ?? 0),
  ]);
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

/** The numbers that begin with the same basic number, or as much of it as any does; those with most of the rest first. */
function closestHits(typed) {
  const text = typed.replace(/^(\p{L}{5,} )+/u, ""); // such as "bearing"
  const key = spellingKey(text);
  const stem = spellingKey(text.match(/^\D*\d*/)[0]) || key;
  const keys = [...tables.spellings.index("spelling_key").keys(), ...tables.references.index("spelling_key").keys()];
  for (let length = stem.length; length >= Math.max(1, Math.min(3, stem.length)); length--) {
    const [start, rest] = [key.slice(0, length), key.slice(length)];
    const distance = (other) => [...other.slice(length)].reduce((sum, sign, place, signs) =>
      sum + (rest.includes(sign) && signs.indexOf(sign) === place ? -1 : 1), 0);
    const alike = sortedBy(keys.filter((other) => other.startsWith(start)).sort(), (other) => [distance(other)]);
    const hits = alike.slice(0, SUGGESTIONS).flatMap(hitsOfKey);
    if (hits.length) return [...groupBy(hits, nameOf).values()].map(([hit]) => hit).slice(0, SUGGESTIONS);
  }
  return [];
}

/** Each is a verdict of the warehouse with its `product`, best first. */
function substitutesOf({ product: original, reference }) {
  const table = original ? tables.substitutes : tables.reference_substitutes;
  const verdicts = table.where("original", (original ?? reference).id);
  return sortedBy(
    verdicts.map((verdict) => ({ ...verdict, product: tables.products.row(verdict.candidate) })),
    ({ grade, evidence, differences, product }) => [
      GRADES.indexOf(grade),
      evidence !== "stated",
      product.base_number !== original?.base_number,
      product.closed_sides !== original?.closed_sides,
      differencesIn(differences).length,
      product.designation.length,
    ],
  );
}

const differencesIn = (text) => (text ? text.split("; ") : []);
