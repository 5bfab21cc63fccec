// Shows the stresses under the pointer. Readouts.cs writes the data. Coordinates are in mm from the section's middle.
(() => {
  "use strict";
  const REACH = 4; // pixels within which the pointer takes a named point, or the nearest node of a thin wall
  const isGerman = document.documentElement.lang === "de";
  const stored = JSON.parse(document.getElementById("meshes").textContent);
  const meshes = [];
  const box = document.body.appendChild(Object.assign(document.createElement("div"), { id: "readout", hidden: true }));

  function unpack({ step, data }) {
    const bytes = atob(data.replaceAll("-", "+")), values = [];
    for (let i = 0, count = 0, code = 0, place = 1; i < bytes.length; i++) {
      const byte = bytes.charCodeAt(i);
      code += (byte & 127) * place;
      place *= 128;
      if (byte > 127) continue;
      count += code % 2 ? -(code + 1) / 2 : code / 2;
      values.push(count * step);
      [code, place] = [0, 1];
    }
    return values;
  }

  const unpackAll = item => item?.data !== undefined ? unpack(item) : Array.isArray(item) ? item.map(unpackAll) : item;
  const meshOf = index =>
    meshes[index] ??= Object.fromEntries(Object.entries(stored[index]).map(([key, item]) => [key, unpackAll(item)]));

  // Where the 3, 6 or 15 nodes of an element lie, in quarters of its second and third area coordinate.
  const PLACES = [
    [0, 0], [4, 0], [0, 4], [2, 0], [2, 2], [0, 2],
    [1, 0], [3, 0], [3, 1], [1, 3], [0, 3], [0, 1], [1, 1], [2, 1], [1, 2],
  ];

  /** @type {(upper: number, lower: number) => number} */
  const binomial = (upper, lower) => lower === 0 ? 1 : binomial(upper - 1, lower - 1) * upper / lower;

  /**
   * Lagrange's polynomials of an element's nodes, at the area coordinates b and c.
   * @type {(count: number, b: number, c: number) => number[]}
   */
  function shapes(count, b, c) {
    const steps = count === 3 ? 1 : count === 6 ? 2 : 4;
    const factor = (coordinate, quarters) => binomial(steps * coordinate, steps * quarters / 4);
    return PLACES.slice(0, count).map(([j, k]) => factor(1 - b - c, 4 - j - k) * factor(b, j) * factor(c, k));
  }

  const interpolate = (field, { nodes, shares }) => nodes.reduce((sum, node, i) => sum + shares[i] * field[node], 0);

  // The place of a point in one element. On a curved one, the straight triangle's inverse is iterated.
  function within(mesh, first, y, z) {
    const { elements, perElement } = mesh, p = elements[first], q = elements[first + 1], r = elements[first + 2];
    const yb = mesh.y[q] - mesh.y[p], zb = mesh.z[q] - mesh.z[p];
    const yc = mesh.y[r] - mesh.y[p], zc = mesh.z[r] - mesh.z[p];
    const area = yb * zc - yc * zb;
    let b = 0, c = 0, dy = y - mesh.y[p], dz = z - mesh.z[p];
    const placeBy = count => ({ nodes: elements.slice(first, first + count), shares: shapes(count, b, c) });
    for (let pass = 0; pass < 12; pass++) {
      b += (dy * zc - dz * yc) / area;
      c += (dz * yb - dy * zb) / area;
      if (!(Math.min(b, c, 1 - b - c) > -0.7)) return null;
      const place = placeBy(Math.min(perElement, 6));
      [dy, dz] = [y - interpolate(mesh.y, place), z - interpolate(mesh.z, place)];
    }
    return Math.min(b, c, 1 - b - c) > -1e-6 ? placeBy(perElement) : null;
  }

  function locate(mesh, y, z, reach) {
    for (let first = 0; first < mesh.elements.length; first += mesh.perElement) {
      const place = within(mesh, first, y, z);
      if (place) return place;
    }
    const node = nearest(mesh.y.keys(), i => Math.hypot(mesh.y[i] - y, mesh.z[i] - z), reach);
    return node === null ? null : { nodes: [node], shares: [1] };
  }

  function nearest(items, distanceOf, reach) {
    let best = null;
    for (const item of items) {
      if (distanceOf(item) < reach) [best, reach] = [item, distanceOf(item)];
    }
    return best;
  }

  // Beside a singular corner the shear stress has no value.
  function stressesAt({ mesh: index, plane, factors }, pointerY, pointerZ, reach) {
    const mesh = meshOf(index), place = locate(mesh, pointerY, pointerZ, reach);
    if (!place) return null;
    const at = field => field ? interpolate(field, place) : 0, y = at(mesh.y), z = at(mesh.z);
    const isFinite = place.nodes.some(node => mesh.counted[node]) || factors.slice(0, 4).every(factor => !factor);
    const shear = axis =>
      isFinite ? mesh.shear.reduce((sum, field, i) => sum + factors[i] * at(field?.[axis]), 0) : null;
    const sigma = at(mesh.weight) * (plane[0] + plane[1] * y + plane[2] * z + factors[4] * at(mesh.warping));
    return { y, z, sigma, tauY: shear(0), tauZ: shear(1) };
  }

  // Four digits of the scale.
  function text(value, scale, unit) {
    if (value === null) return "–";
    const decimals = Math.min(20, Math.max(0, 3 - Math.floor(Math.log10(scale / unit.size))));
    const digits = (value / unit.size).toFixed(decimals).replace(/^-(?=[0.]*$)/, "").replace("-", "−");
    return `${isGerman ? digits.replace(".", ",") : digits} ${unit.symbol}`;
  }

  function show(data, found, size) {
    const add = (parent, tag, textContent = "") =>
      parent.appendChild(Object.assign(document.createElement(tag), { textContent }));
    const tau = found.tauY === null ? null : Math.hypot(found.tauY, found.tauZ);
    const vonMises = tau === null ? null : Math.hypot(found.sigma, Math.sqrt(3) * tau);
    const stress = value => text(value, data.largest, data.stress);
    box.replaceChildren();
    if (found.name !== undefined) add(box, "b", found.name);
    for (const [key, letter, subscript, value] of [
      ["y", "y", "", text(found.y + data.middle[0], size, data.length)],
      ["z", "z", "", text(found.z + data.middle[1], size, data.length)],
      ["sigma", "σ", "x", stress(found.sigma)],
      ["tauY", "τ", "y", stress(found.tauY)],
      ["tauZ", "τ", "z", stress(found.tauZ)],
      ["tau", "τ", "", stress(tau)],
      ["vonMises", "σ", "v", stress(vonMises)],
    ]) {
      add(add(box, "i", letter), "sub", subscript);
      add(box, "output", value).name = key;
    }
  }

  for (const figure of document.querySelectorAll("figure[data-readout]")) {
    const data = JSON.parse(figure.dataset.readout), svg = figure.querySelector("svg");
    const follow = event => {
      const at = new DOMPoint(event.clientX, event.clientY).matrixTransform(svg.getScreenCTM().inverse());
      const y = at.x / data.scale, z = -at.y / data.scale, reach = REACH / Math.abs(data.scale);
      const found = nearest(data.points, point => Math.hypot(point.y - y, point.z - z), reach)
        ?? stressesAt(data, y, z, reach);
      box.hidden = !found;
      if (!found) return;
      show(data, found, 50 * reach);
      const beside = (pointer, size, room) => `${pointer + 16 + size < room ? pointer + 16 : pointer - 16 - size}px`;
      box.style.left = beside(event.clientX, box.offsetWidth, innerWidth);
      box.style.top = beside(event.clientY, box.offsetHeight, innerHeight);
    };
    svg.addEventListener("pointermove", follow);
    svg.addEventListener("pointerdown", follow);
    svg.addEventListener("mouseleave", () => { box.hidden = true; });
  }
})();
