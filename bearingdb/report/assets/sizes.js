// Searching by size, as `bearingdb find` does. A size is up to three spans [low, high] in mm, null where not given.

const SIZE_COLUMNS = ["bore_mm", "outside_diameter_mm", "assembled_width_mm"];
const UNIT = /inches|inch|in|"|″|mm|мм/g;
const FIGURE = String.raw`(?:\d{1,3}[ -])?\d{1,3}/[1-9]\d?|\d{1,5}(?:[.,]\d*)?|[.,]\d+`;
const ONE_FIGURE = new RegExp(`^(?:${FIGURE})$`);
const RANGE = new RegExp(String.raw`^(${FIGURE})? *(?:-|–|\.\.|to) *(${FIGURE})?$`);

function figureValue(text) {
  const [, whole, top, bottom] = text.match(/^(?:(\d+)[ -])?(\d+)\/(\d+)$/) ?? [];
  return top ? Number(whole ?? 0) + top / bottom : Number(text.replace(",", "."));
}

function mmPerUnit(text) {
  const unit = text.match(UNIT)?.[0];
  return unit && (unit === "mm" || unit === "мм" ? 1 : content.sizes.mm_per_inch);
}

/** Undefined for a text that is neither a figure nor a range. */
function spanIn(part, usualFactor) {
  const figures = part.replace(UNIT, "").trim();
  const inMm = (figure) => Number((figureValue(figure) * (mmPerUnit(part) ?? usualFactor)).toFixed(4));
  if (ONE_FIGURE.test(figures)) return [inMm(figures), inMm(figures)];
  const [, low, high] = figures.match(RANGE) ?? [];
  return low || high ? [low ? inMm(low) : 0, high ? inMm(high) : Infinity].sort((a, b) => a - b) : undefined;
}

/** `40x90x23`, `40x90`, `40x`, `x90x23`, `20-25x47-52` or `1x2x1/2 in`; null for any other text. */
function sizeIn(typed) {
  const text = typed.replace(/[¼-¾⅛-⅞]/g, " $&").normalize("NFKC").toLowerCase().replaceAll("⁄", "/").replaceAll("′′", '"').replace(/\s+/g, " ");
  const parts = text.split(/[x×*х]/).map((part) => part.trim().replace(/^\?$/, ""));
  if (parts.length < 2 || parts.length > 3 || !parts.some(Boolean)) return null;
  const isBareFraction = text.includes("/") && !mmPerUnit(text);
  const factor = mmPerUnit(parts.findLast(Boolean)) ?? (isBareFraction ? content.sizes.mm_per_inch : 1);
  const size = SIZE_COLUMNS.map((_, place) => (parts[place] ? spanIn(parts[place], factor) : null));
  return size.includes(undefined) ? null : size;
}

const isOneSize = (size) => size.every((span) => span && span[0] === span[1]);

function sizeTitle(size) {
  const spanText = ([low, high]) => (low === high ? low : `${low || ""}–${high === Infinity ? "" : high}`);
  const given = size.slice(0, size.findLastIndex(Boolean) + 1).map((span) => (span ? spanText(span) : "any"));
  return `${given.length === 1 ? "Bore " : ""}${given.join(" × ")} mm`;
}

/** How far each size of a product lies outside its span. NaN where an asked size is not printed. */
function gapsOf(id, size) {
  return size.map((span, place) => {
    if (!span) return 0;
    const mm = tables.products.value(SIZE_COLUMNS[place], id) ?? NaN;
    const gap = Math.max(span[0] - mm, mm - span[1], 0);
    return gap <= content.sizes.slack_mm[place] ? 0 : gap;
  });
}

const productsOfSize = (size) =>
  tables.products.ids().filter((id) => gapsOf(id, size).every((gap) => gap === 0)).map((id) => tables.products.row(id));

/** Each is { text, products }, nearest first. Of sizes that a caliper cannot tell apart, the commoner leads. */
function nearestSizes(size) {
  const { near_mm: nearMm, near_share: nearShare, nearest } = content.sizes;
  const valueOf = (id, place) => tables.products.value(SIZE_COLUMNS[place], id);
  const isNear = (id) => gapsOf(id, size).every((gap, place) => gap <= Math.max(nearMm, nearShare * valueOf(id, place)));
  const textOf = (id) => size.map((span, place) => (span ? valueOf(id, place) : "")).join("x").replace(/xx$/, "x").replace(/(x[\d.]+)x$/, "$1");
  const groups = [...groupBy(tables.products.ids().filter(isNear), textOf)];
  const tenthsOff = (id) => Math.round(10 * gapsOf(id, size).reduce((sum, gap) => sum + gap));
  return sortedBy(groups, ([, ids]) => [tenthsOff(ids[0]), -ids.length]).slice(0, nearest)
    .map(([text, ids]) => ({ text, products: ids.map((id) => tables.products.row(id)) }));
}

/** The commonest types first, and within a size the plainest numbers. */
const byType = (products) => sortedBy(products, (product) => [
  content.bearing_types.indexOf(product.bearing_type), ...sizesOf(product), Boolean(product.construction), product.designation.length,
]);
