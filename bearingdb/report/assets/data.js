// The embedded tables. They stay in columns; a row becomes an object only when it is shown.

class Table {
  #columns;
  #indexes = new Map();

  constructor(columns) {
    for (const column of Object.values(columns).filter(({ steps }) => steps)) {
      let sum = 0;
      column.values = column.steps.map((step) => (sum += step));
    }
    this.#columns = columns;
    const [first] = Object.values(columns);
    this.length = (first.codes ?? first.values).length;
  }

  value(name, id) {
    const { values, codes } = this.#columns[name];
    return values[codes ? codes[id] : id];
  }

  row(id) {
    const row = { id };
    for (const name in this.#columns) row[name] = this.value(name, id);
    return row;
  }

  ids() {
    return Array.from({ length: this.length }, (_, id) => id);
  }

  rows() {
    return this.ids().map((id) => this.row(id));
  }

  /** From each value of a column to the numbers of its rows. */
  index(name) {
    if (!this.#indexes.has(name)) this.#indexes.set(name, groupBy(this.ids(), (id) => this.value(name, id)));
    return this.#indexes.get(name);
  }

  where(name, value) {
    return (this.index(name).get(value) ?? []).map((id) => this.row(id));
  }
}

async function unpack(base64) {
  const binary = atob(base64);
  const bytes = new Uint8Array(binary.length);
  for (let place = 0; place < bytes.length; place++) bytes[place] = binary.charCodeAt(place);
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).json();
}

const content = await unpack(byId("data").textContent);
const tables = Object.fromEntries(Object.entries(content.tables).map(([name, columns]) => [name, new Table(columns)]));
const makers = [...tables.products.index("manufacturer").keys()].sort(alphabetical);
const lastRun = tables.run.row(0);
