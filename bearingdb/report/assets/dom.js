// Elements and wording. Strings only ever become text nodes, so catalogue text cannot become markup.

function fill(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) node.addEventListener(name.slice(2), value);
    else if (name === "style") Object.assign(node.style, value); // the policy forbids the attribute
    else if (value !== false && value != null) node.setAttribute(name, value === true ? "" : value);
  }
  node.append(...children.flat(Infinity).filter((child) => child !== false && child != null));
  return node;
}

const html = (tag, attributes = {}, ...children) => fill(document.createElement(tag), attributes, children);
const svg = (tag, attributes = {}, ...children) =>
  fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
const byId = (id) => document.getElementById(id);
const show = (node, ...children) => node.replaceChildren(fill(new DocumentFragment(), {}, children));
const muted = (...children) => html("span", { class: "muted" }, children);
const badge = (kind, text) => html("span", { class: `badge ${kind}` }, text);

/** A box that scrolls sideways, by keyboard too, so that the page never has to. */
const scroller = (label, content) =>
  html("div", { class: "scroller", role: "region", "aria-label": label, tabindex: 0 }, content);

const FIGURE_FORMAT = new Intl.NumberFormat("en", { maximumSignificantDigits: 9 });

// Half of the world reads a comma as the decimal sign, so thousands are set apart by a space.
const number = (value) => FIGURE_FORMAT.format(value).replaceAll(",", "\u202f");
const rounded = (value) => number(Number(value.toPrecision(4)));
const percent = (ratio) => `${number(Math.round(ratio * 1000) / 10)}\u00a0%`;
const counted = (count, noun) => `${number(count)} ${noun}${count === 1 ? "" : "s"}`;
const words = (name) => name.replaceAll("_", " ").replaceAll(",", ", ");
const capital = (text) => text.charAt(0).toUpperCase() + text.slice(1);
const alphabetical = new Intl.Collator("en", { numeric: true }).compare;

const sizesOf = (product) => [product.bore_mm, product.outside_diameter_mm, product.assembled_width_mm];
const sizeText = (product) => `${sizesOf(product).map((mm) => mm ?? "?").join(" × ")} mm`;
const nameOf = (bearing) => `${bearing.manufacturer} ${bearing.designation}`;
const addressOf = (place) => `#${new URLSearchParams(place)}`;
const linkTo = (bearing, text = nameOf(bearing), attributes = {}) =>
  html("a", { href: addressOf({ text: bearing.designation, maker: bearing.manufacturer }), ...attributes }, text);

function groupBy(items, keyOf) {
  const groups = new Map();
  items.forEach((item, index) => {
    const key = keyOf(item, index);
    if (groups.has(key)) groups.get(key).push(item);
    else groups.set(key, [item]);
  });
  return groups;
}

/** A stable sort by a list of numbers or booleans, smallest first. */
function sortedBy(items, ranksOf) {
  const compare = (a, b) => a.ranks.map((rank, place) => rank - b.ranks[place]).find(Boolean) ?? 0;
  return items.map((item) => ({ item, ranks: ranksOf(item) })).sort(compare).map(({ item }) => item);
}

/** A menu of the values that `valueOf` gives for the items, each with its count. Its own value is "" for all. */
function filterMenu(items, valueOf, wordsOf, onchange) {
  const groups = [...groupBy(items, valueOf)].sort(([a], [b]) => alphabetical(a, b));
  const options = groups.map(([value, its]) => html("option", { value }, `${wordsOf(value)} (${number(its.length)})`));
  return html("select", { onchange }, html("option", { value: "" }, "All"), options);
}

const PAGE_ROWS = 50;

/**
 * A table that grows on request. A column is { title, cell(item), numeric }. On a phone the rows of a `stacked`
 * table become cards, whose cells carry their titles.
 */
function listTable(label, columns, items, kind = "stacked") {
  const classOf = (column) => column.numeric && "numeric";
  const cellOf = (column, item) => html("td", { class: classOf(column), "data-title": column.title }, column.cell(item));
  const body = html("tbody");
  const more = html("button", { type: "button", class: "more", onclick: () => grow().focus() });
  function grow() {
    const next = items.slice(body.rows.length, body.rows.length + (body.rows.length ? 4 : 1) * PAGE_ROWS);
    const rows = next.map((item) => html("tr", { tabindex: -1 }, columns.map((column) => cellOf(column, item))));
    body.append(...rows);
    more.hidden = body.rows.length === items.length;
    more.textContent = `Show more (${number(items.length - body.rows.length)} left)`;
    return rows[0];
  }
  grow();
  const titles = columns.map((column) => html("th", { scope: "col", class: classOf(column) }, column.title));
  return [scroller(label, html("table", { class: `list ${kind}` }, html("thead", {}, html("tr", {}, titles)), body)), more];
}
