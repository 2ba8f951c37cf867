// A dimensioned cross-section, with one side enlarged beside it.

const WHOLE = { x: 58, y: 76, width: 62, height: 140 };
const DETAIL = { x: 170, y: 72, width: 92, height: 104 };

function drawShapes(shapes, place) {
  const pointsOf = (shape) => shape.points.map((point) => place(point).map((px) => px.toFixed(2))).join(" ");
  return shapes.map((shape) => svg("polygon", { class: shape.role, points: pointsOf(shape) }));
}

function dimension(label, x0, y0, x1, y1) {
  const upright = x0 === x1;
  const tick = upright ? "m-3 0h6m-3 0" : "m0 -3v6m0 -3";
  const position = upright ? `translate(${x0 - 4} ${(y0 + y1) / 2}) rotate(-90)` : `translate(${(x0 + x1) / 2} ${y0 + 12})`;
  return [
    svg("path", { class: "dimension", d: `M${x0} ${y0}${tick}L${x1} ${y1}${tick}` }),
    svg("text", { transform: position }, label),
  ];
}

function drawSection(product) {
  const [bore, outside, width] = sizesOf(product);
  if (!(bore > 0 && outside > bore && width > 0)) return muted("Not drawn: a size is not printed.");
  const shapes = sectionShapes(product);
  const height = (outside - bore) / 2;
  const scale = Math.min(WHOLE.width / width, WHOLE.height / outside);
  const zoom = Math.min(DETAIL.width / width, DETAIL.height / height);
  const [left, right] = [-1, 1].map((side) => WHOLE.x + side * scale * width / 2);
  const level = (diameter) => WHOLE.y - scale * diameter / 2;
  const side = (sign) => drawShapes(shapes, ([x, y]) => [left + scale * x, level(sign * (bore + 2 * y))]);
  const enlarged = ([x, y]) => [DETAIL.x + zoom * (x - width / 2), DETAIL.y - zoom * (y - height / 2)];
  const label = `Cross-section of ${words(product.bearing_type)} bearing, ${sizeText(product)}`;
  return svg(
    "svg", { class: "section", viewBox: "0 0 220 170", role: "img", "aria-label": label },
    svg("rect", { class: "bore", x: left, y: level(bore), width: right - left, height: scale * bore }),
    svg("g", { class: "whole" }, side(1), side(-1)),
    svg("path", { class: "axis", d: `M${left - 5} ${WHOLE.y}H${right + 5}` }),
    dimension(`D ${outside}`, left - 9, level(outside), left - 9, level(-outside)),
    dimension(`d ${bore}`, right + 20, level(bore), right + 20, level(-bore)),
    dimension(`${width}`, left, level(-outside) + 8, right, level(-outside) + 8),
    svg("g", { class: "detail" }, drawShapes(shapes, enlarged)),
    svg("text", { x: DETAIL.x, y: DETAIL.y + zoom * height / 2 + 15 }, `enlarged ${number(Number((zoom / scale).toPrecision(2)))}×`),
  );
}
