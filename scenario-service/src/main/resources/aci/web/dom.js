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
    { class: "scroll", tabindex: 0, role: "region", "aria-label": label },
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

/** @type {(caption: string, ...content: Element[]) => HTMLElement} */
export function figure(caption, ...content) {
  return html("figure", {}, html("figcaption", {}, caption), ...content);
}

/** @type {(value: number, digits?: number) => string} */
export function short(value, digits = 4) {
  return String(Number(value.toPrecision(digits)));
}
