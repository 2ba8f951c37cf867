// The section through one side of a bearing, in millimetres: x along the shaft from one face, y outwards from the bore.
// The envelope and any printed ring widths are true; the rest has the usual proportions of the type.
// Later shapes cover earlier ones, which is how a ball cuts its raceways.

const polygon = (role, ...points) => ({ role, points });
const box = (role, x0, y0, x1, y1) => polygon(role, [x0, y0], [x1, y0], [x1, y1], [x0, y1]);
const steps = (count, make) => Array.from({ length: count }, (_, step) => make(step));
const ball = (x, y, r) =>
  polygon("rolling", ...steps(40, (step) => [x + r * Math.cos(step * Math.PI / 20), y + r * Math.sin(step * Math.PI / 20)]));
const moved = (shapes, move) => shapes.map(({ role, points }) => ({ role, points: points.map(move) }));
const mirrored = (shapes, width) => moved(shapes, ([x, y]) => [width - x, y]);
const shifted = (shapes, by) => moved(shapes, ([x, y]) => [x + by, y]);
const centres = (width, rows) => steps(rows, (row) => width * (row + 0.5) / rows);
const has = (product, feature) => (product.construction ?? "").split(",").includes(feature);

/** A curve from x0 to x1 at height `edge` that bulges by `rise` in the middle. */
const arch = (x0, x1, edge, rise) => steps(13, (step) => [x0 + (x1 - x0) * step / 12, edge + rise * (1 - (step / 6 - 1) ** 2)]);

function barrel(x, y, length, radius, tilt) {
  const side = arch(-length / 2, length / 2, 0.84 * radius, 0.16 * radius);
  const outline = [...side, ...side.map(([u, v]) => [-u, -v])];
  const [cos, sin] = [Math.cos(tilt), Math.sin(tilt)];
  return polygon("rolling", ...outline.map(([u, v]) => [x + u * cos - v * sin, y + u * sin + v * cos]));
}

function contactLine(x, y, reach, degrees) {
  const [dx, dy] = [reach * Math.sin(degrees * Math.PI / 180), reach * Math.cos(degrees * Math.PI / 180)];
  return polygon("contact", [x + dx, y - dy], [x - dx, y + dy]);
}

/** The inner ring on its bore, which may be tapered; `top` runs from left to right. */
function innerRing(product, ...top) {
  const [left, right] = [top[0][0], top.at(-1)[0]];
  const taper = product.bore_form === "tapered" ? (product.bore_taper === "1:30" ? 60 : 24) : Infinity;
  return polygon("inner", [left, 0], ...top, [right, Math.min((right - left) / taper, 0.8 * top.at(-1)[1])]);
}

/** Where a printed ring width starts and ends when it is centred. */
function centred(printed, width, share = 1) {
  const span = printed > 0 && printed <= width ? printed : share * width;
  return [(width - span) / 2, (width + span) / 2];
}

function ballRadius(w, h, rows) {
  return Math.min(0.28 * h, 0.34 * w / rows);
}

function deepGroove(product, w, h, rows = product.row_count ?? 1) {
  const [left, right] = centred(product.outer_ring_width_mm, w);
  const r = ballRadius(right - left, h, rows);
  const land = h / 2 - 0.62 * r;
  return [
    innerRing(product, [0, land], [w, land]),
    box("outer", left, h - land, right, h),
    ...centres(right - left, rows).map((x) => ball(left + x, h / 2, r)),
  ];
}

function insert(product, w, h) {
  const [left, right] = centred(product.outer_ring_width_mm, w, 0.55);
  const [inner, outer, rolling] = deepGroove({ ...product, outer_ring_width_mm: right - left }, w, h, 1);
  const crown = has(product, "cylindrical_outside") ? 0 : 0.07 * h;
  return [inner, polygon("outer", ...outer.points.slice(0, 2), ...arch(right, left, h - crown, crown)), rolling];
}

function angularContact(product, w, h) {
  if (product.row_count > 1) {
    const lines = centres(w, 2).map((x, row) => contactLine(x, h / 2, 1.6 * ballRadius(w, h, 2), row ? 30 : -30));
    return [...deepGroove(product, w, h, 2), ...lines];
  }
  const r = ballRadius(w, h, 1);
  const [land, relief] = [h / 2 - 0.5 * r, h / 2 - r];
  return [
    innerRing(product, [0, 0.85 * relief], [w / 2, relief], [w / 2, land], [w, land]),
    polygon("outer", [0, h - land], [w / 2, h - land], [w / 2, h - relief], [w, h - 0.8 * relief], [w, h], [0, h]),
    ball(w / 2, h / 2, r),
    contactLine(w / 2, h / 2, 1.6 * r, product.contact_angle_deg ?? 25),
  ];
}

function fourPoint(product, w, h) {
  const split = product.ring_design === "QJF" ? [h / 2, h] : [0, h / 2];
  const [inner, outer, rolling] = deepGroove(product, w, h, 1);
  const lines = [35, -35].map((degrees) => contactLine(w / 2, h / 2, 1.6 * ballRadius(w, h, 1), degrees));
  return [inner, outer, polygon("joint", ...split.map((y) => [w / 2, y])), rolling, ...lines];
}

function selfAligning(product, w, h) {
  const [left, right] = centred(product.outer_ring_width_mm, w, has(product, "wide_inner_ring") ? 0.4 : 1);
  const r = Math.min(0.21 * h, 0.2 * (right - left));
  const land = h / 2 - 0.7 * r;
  return [
    innerRing(product, [0, land], [w, land]),
    polygon("outer", [left, h], ...arch(left, right, h / 2 + 0.55 * r, 0.55 * r), [right, h]),
    ...[-1.1, 1.1].map((side) => ball(w / 2 + side * r, h / 2, r)),
  ];
}

// Ribs as [inner left, inner right, outer left, outer right].
const RIBS = new Map(Object.entries({
  NU: "0011", NNU: "0011", N: "1100", NN: "1100", NNCL: "1100", NJ: "1011", WJ: "1011", NUJ: "1011", NF: "1110",
  NCF: "1110", NNCF: "1110", NC: "1110", NUP: "1111", WJP: "1111", NP: "1111", NNC: "1111", NNF: "1111",
}));

function cylindrical(product, w, h, thickness = Math.min(0.5 * h, 0.7 * w / (product.row_count ?? 1))) {
  const rows = product.row_count ?? 1;
  const bare = has(product, "no_inner_ring");
  const printed = (product.under_rollers_mm - product.bore_mm) / 2;
  const low = bare ? 0 : printed > 0.1 * h && printed + thickness < 0.9 * h ? printed : (h - thickness) / 2;
  const [high, rib, end] = [low + thickness, 0.24 * thickness, Math.min(0.17 * w / rows, 0.6 * h)];
  const ribs = [...(RIBS.get(product.ring_design) ?? "0011")].map(Number);
  const raceway = (y, left, right) => [[0, y + left], [end, y + left], [end, y], [w - end, y], [w - end, y + right], [w, y + right]];
  const pitch = (w - end) / rows;
  return [
    ...(bare ? [] : [innerRing(product, ...raceway(low, ribs[0] * rib, ribs[1] * rib))]),
    polygon("outer", [0, h], ...raceway(high, -ribs[2] * rib, -ribs[3] * rib), [w, h]),
    ...steps(rows, (row) => box("rolling", end + row * pitch, low, (row + 1) * pitch, high)),
  ];
}

function needle(product, w, h) {
  if (has(product, "cage_assembly")) return [box("cage", 0, 0.3 * h, w, 0.8 * h), box("rolling", 0.14 * w, 0, 0.86 * w, h)];
  return cylindrical(product, w, h, h * (has(product, "drawn_cup") ? 0.75 : has(product, "no_inner_ring") ? 0.5 : 0.3));
}

/** One row, with the cup's back face on the left and the cone's on the right. */
function taperedRow(product, w, h, cone = 0.92 * w, cup = 0.78 * w) {
  const tangent = product.e ? product.e / 1.5 : Math.tan((product.contact_angle_deg ?? 15) * Math.PI / 180);
  const slope = Math.min(Math.max(tangent, 0.15), 0.42 * h / cup);
  const thickness = Math.min(0.4 * h, 0.55 * w);
  const outer = (x) => h / 2 + 0.55 * thickness + slope * (x - cup / 2);
  const [start, stop] = [Math.max(w - cone + 0.08 * w, 0.14 * w), Math.min(cup - 0.02 * w, 0.8 * w)];
  const lean = Math.min(0.8 * slope * thickness, 0.1 * w);
  const [small, large] = [[start + lean, outer(start) - 0.88 * thickness], [stop + lean, outer(stop) - thickness]];
  const rib = ([x, y], height) => [x - height * lean, y + height * thickness];
  const [front, back] = [rib(small, 0.15), rib(large, 0.35)];
  return [
    innerRing(product, [w - cone, front[1]], front, small, large, back, [w, back[1]]),
    polygon("outer", [0, outer(0)], [cup, outer(cup)], [cup, h], [0, h]),
    polygon("rolling", small, large, [stop, outer(stop)], [start, outer(start)]),
  ];
}

function tapered(product, w, h) {
  const rows = product.row_count ?? 1;
  const fitting = (mm) => (mm >= 0.55 * w && mm <= 1.1 * w ? mm : undefined);
  if (rows === 1) return taperedRow(product, w, h, fitting(product.inner_ring_width_mm), fitting(product.outer_ring_width_mm));
  const facing = rows === 2 && !has(product, "double_cone") ? "<>" : "><".repeat(rows).slice(0, rows);
  return sideBySide(taperedRow({ ...product, bore_form: null }, w / rows, h), facing, w / rows);
}

function spherical(product, w, h) {
  const single = product.row_count === 1;
  const radius = Math.min(0.23 * h, (single ? 0.4 : 0.22) * w);
  const tilt = single ? 0 : Math.min(0.2, 0.3 * h / w);
  const [y, drop] = [0.52 * h, single ? 0.12 * radius : tilt * w / 2];
  const seat = y - 0.85 * radius;
  const rollers = single ? [barrel(w / 2, y, 0.66 * w, radius, 0)]
    : [barrel(0.27 * w, y, 0.35 * w, radius, tilt), barrel(0.73 * w, y, 0.35 * w, radius, -tilt)];
  const rise = single ? 0.35 * radius : drop;
  return [
    innerRing(product, [0, seat], [0.07 * w, seat], [0.08 * w, seat - 0.35 * drop], [w / 2, seat + 0.5 * drop],
      [0.92 * w, seat - 0.35 * drop], [0.93 * w, seat], [w, seat]),
    polygon("outer", [0, h], ...arch(0, w, y + 0.97 * radius - (single ? 1 : 0.76) * rise, rise), [w, h]),
    ...rollers,
  ];
}

/** Washers with rolling elements between them; `element(x, radius)` draws one. */
function thrust(product, w, h, element, raceway = 1) {
  if (has(product, "cage_assembly")) return [box("cage", 0.3 * w, 0, 0.7 * w, h), element(w / 2, w / 2)];
  const double = has(product, "double_direction");
  const r = Math.min(0.3 * h, w * (double ? 0.13 : 0.23) / raceway ** 0.5);
  const [gap, clear] = [raceway * r, double ? 0.14 * h : 0.04 * h];
  if (!double) return [box("inner", 0, 0, w / 2 - gap, 0.98 * h), box("outer", w / 2 + gap, clear, w, h), element(w / 2, r)];
  return [
    box("outer", 0, clear, 0.29 * w - gap, h), box("inner", 0.29 * w + gap, 0, 0.71 * w - gap, 0.98 * h),
    box("outer", 0.71 * w + gap, clear, w, h), element(0.29 * w, r), element(0.71 * w, r),
  ];
}

const ballThrust = (product, w, h) => thrust(product, w, h, (x, r) => ball(x, 0.53 * h, r), 0.72);
const rollerThrust = (product, w, h) => thrust(product, w, h, (x, r) => box("rolling", x - r, 0.2 * h, x + r, 0.86 * h));
const taperedThrust = (product, w, h) => thrust(product, w, h, (x, r) =>
  polygon("rolling", [x - 0.75 * r, 0.2 * h], [x + 0.75 * r, 0.2 * h], [x + 1.1 * r, 0.86 * h], [x - 1.1 * r, 0.86 * h]), 0.75);

function sphericalThrust(product, w, h) {
  const inUnitSquare = [
    polygon("inner", [0, 0], [0.64, 0], [0.64, 0.12], [0.2, 0.56], [0.28, 0.7], [0.2, 0.8], [0, 0.8]),
    polygon("outer", [1, 0.36], [1, 1], [0.5, 1], [0.5, 0.84], [0.74, 0.63], [0.9, 0.36]),
    barrel(0.55, 0.49, 0.5, 0.2, -0.85),
  ];
  return moved(inUnitSquare, ([x, y]) => [x * w, y * h]);
}

function plain(product, w, h) {
  const [left, right] = centred(product.outer_ring_width_mm, w, 0.78);
  return [box("outer", left, 0.4 * h, right, h), innerRing(product, ...arch(0, w, 0.32 * h, 0.34 * h))];
}

function linear(product, w, h) {
  const count = Math.max(1, Math.floor(0.75 * w / (0.5 * h)));
  const r = Math.min(0.25 * h, 0.37 * w);
  return [box("outer", 0, 2 * r, w, h), ...steps(count, (step) => ball(w / 2 + (2 * step + 1 - count) * r, r, r))];
}

function trackRoller(product, w, h) {
  const inner = 0.62 * h;
  const core = has(product, "ball") ? deepGroove(product, w, inner) : cylindrical(product, w, inner);
  const thickened = ({ role, points }) => ({ role, points: points.map(([x, y]) => [x, role === "outer" && y === inner ? h : y]) });
  return core.map(thickened);
}

const SECTIONS = new Map(Object.entries({
  deep_groove_ball: deepGroove, insert_ball: insert, angular_contact_ball: angularContact, four_point_ball: fourPoint,
  self_aligning_ball: selfAligning, cylindrical_roller: cylindrical, needle_roller: needle, tapered_roller: tapered,
  spherical_roller: spherical, thrust_ball: ballThrust, cylindrical_roller_thrust: rollerThrust,
  needle_roller_thrust: rollerThrust, tapered_roller_thrust: taperedThrust, spherical_roller_thrust: sphericalThrust,
  angular_contact_thrust_ball: (product, w, h) => angularContact({ ...product, contact_angle_deg: 60 }, w, h),
  toroidal_roller: (product, w, h) => spherical({ ...product, row_count: 1 }, w, h),
  plain, linear_ball: linear, track_roller: trackRoller, backing: trackRoller,
}));

// Which way each bearing of a set faces: `<>` is back to back.
const SETS = new Map(Object.entries({
  DB: "<>", DF: "><", DT: "<<", TBT: "<<>", TFT: ">><", TT: "<<<", QBC: "<<>>", QFC: ">><<", QBT: "<<<>", QFT: ">>><", QT: "<<<<",
}));

function sideBySide(shapes, facing, width) {
  return [...facing].flatMap((sign, place) => shifted(sign === "<" ? mirrored(shapes, width) : shapes, place * width));
}

/** Shields and seals span the gap between the rings at each face. */
function closures(product, shapes, w, h) {
  if ((product.closure ?? "open") === "open" || product.bearing_type === "plain") return [];
  const along = (axis, role) => shapes.filter((shape) => shape.role === role).flatMap(({ points }) => points.map((point) => point[axis]));
  const [low, high] = [Math.max(0, ...along(1, "inner")), Math.min(h, ...along(1, "outer"))];
  const left = Math.min(w / 2, ...along(0, "outer"));
  const thickness = Math.min(0.07 * w, 0.08 * h) * (product.closure === "shield" ? 0.5 : 1);
  const gap = ["shield", "noncontact_seal"].includes(product.closure) ? 0.14 * (high - low) : 0;
  const one = [box(product.closure === "shield" ? "shield" : "seal", left + 0.03 * w, low + gap, left + 0.03 * w + thickness, high)];
  return product.closed_sides === 1 ? one : [...one, ...mirrored(one, w)];
}

function snapRing(product, w, h) {
  if (!product.snap_ring) return [];
  const groove = box("groove", 0.1 * w, 0.92 * h, 0.2 * w, h);
  return product.snap_ring === "ring" ? [groove, box("shield", 0.11 * w, 0.92 * h, 0.19 * w, 1.1 * h)] : [groove];
}

/** A type whose inside varies too much to be guessed is drawn as its envelope. */
function sectionShapes(product) {
  const [bore, outside, w] = sizesOf(product);
  const h = (outside - bore) / 2;
  const draw = SECTIONS.get(product.bearing_type);
  if (!draw) return [box("envelope", 0, 0, w, h)];
  const facing = SETS.get(product.arrangement);
  const shapes = facing ? sideBySide(draw(product, w / facing.length, h), facing, w / facing.length) : draw(product, w, h);
  const oilHole = product.oil_groove ? [box("groove", 0.46 * w, 0.94 * h, 0.54 * w, h)] : [];
  return [...shapes, ...closures(product, shapes, w, h), ...snapRing(product, w, h), ...oilHole];
}
