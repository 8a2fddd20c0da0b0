// Builds elements. Strings always become text nodes, so nothing that a user wrote is ever read as markup.

/** @typedef {Node | string | null | undefined | false} Child */
/** @typedef {Record<string, string | number>} Attributes */

/**
 * @template {Element} E
 * @param {E} element
 * @param {Attributes} attributes
 * @param {Child[]} children
 */
function filled(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  for (const child of children) if (child) element.append(child);
  return element;
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} attributes
 * @param {Child[]} children
 */
export function html(tag, attributes, ...children) {
  return filled(document.createElement(tag), attributes, children);
}

/** @type {(tag: string, attributes: Attributes, ...children: Child[]) => SVGElement} */
export function svg(tag, attributes, ...children) {
  return filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/** @param {string} id */
export function byId(id) {
  const element = document.getElementById(id);
  if (!element) throw new Error(`the page has no #${id}`);
  return element;
}

/** @type {(label: string, action: () => void) => HTMLButtonElement} */
export function button(label, action) {
  const element = html("button", { type: "button" }, label);
  element.addEventListener("click", action);
  return element;
}

/** @type {(label: string, titles: string[], rows: Child[][]) => HTMLElement} */
export function table(label, titles, rows) {
  return html(
    "div",
    { class: "scroll", tabindex: 0, role: "group", "aria-label": label },
    html(
      "table",
      {},
      html("thead", {}, html("tr", {}, ...titles.map((title) => html("th", { scope: "col" }, title)))),
      html("tbody", {}, ...rows.map((row) => html("tr", {}, ...row.map((cell) => html("td", {}, cell))))),
    ),
  );
}

/** @type {(heading: string, titles: string[], rows: Child[][], note?: string) => HTMLElement} */
export function tableCard(heading, titles, rows, note) {
  return html(
    "section",
    { class: "card" },
    html("h3", {}, heading),
    table(heading, titles, rows),
    note && html("p", { class: "note" }, note),
  );
}

/**
 * Gives an element these children. Those that it has already stay in place, and so keep the focus and the pointer.
 * @type {(parent: Element, children: (Element | null | undefined | false)[]) => void}
 */
export function keep(parent, children) {
  const wanted = children.flatMap((child) => child || []);
  for (const child of [...parent.children]) if (!wanted.includes(child)) child.remove();
  for (const [i, child] of wanted.entries())
    if (parent.children[i] !== child) parent.insertBefore(child, parent.children[i] ?? null);
}

/** @type {(name: string, content: BlobPart) => void} */
export function save(name, content) {
  const href = URL.createObjectURL(new Blob([content]));
  html("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** @param {string} text */
export function fileStem(text) {
  return `aci-${text.replace(/[^\w-]+/g, "_").slice(0, 60)}`;
}

/** @type {(value: number, digits?: number) => string} */
export function short(value, digits = 4) {
  return String(Number(value.toPrecision(digits)));
}
