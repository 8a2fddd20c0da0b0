// Figures, each with a button that saves it as a PNG file.
import { button, fileStem, html, save } from "./dom.js";

const PICTURE_SCALE = 2;
/** What the style sheet may set on a drawing, which as a picture has none. */
const STYLED = [
  ...["fill", "fill-opacity", "stroke", "stroke-width", "paint-order"],
  ...["font-family", "font-size", "font-weight", "image-rendering"],
];

/** @type {(drawing: Element, box: DOMRect) => Promise<HTMLImageElement>} */
async function imageOf(drawing, box) {
  const copy = /** @type {Element} */ (drawing.cloneNode(true));
  const copies = copy.querySelectorAll("*");
  for (const [i, part] of drawing.querySelectorAll("*").entries()) {
    const style = getComputedStyle(part);
    for (const name of STYLED) copies[i].setAttribute(name, style.getPropertyValue(name));
  }
  copy.querySelector(".handles")?.remove();
  copy.setAttribute("width", String(box.width));
  copy.setAttribute("height", String(box.height));
  // XML has no place for control characters, which a name from a file may hold.
  const text = new XMLSerializer().serializeToString(copy).replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, " ");
  const image = html("img", { src: `data:image/svg+xml,${encodeURIComponent(text)}` });
  await image.decode();
  return image;
}

/**
 * Word by word, so that lines break as they do on the page.
 * @type {(pen: CanvasRenderingContext2D, label: Element) => void}
 */
function writeLabel(pen, label) {
  const { fontWeight, fontSize, fontFamily, color } = getComputedStyle(label);
  Object.assign(pen, { font: `${fontWeight} ${fontSize} ${fontFamily}`, fillStyle: color, textBaseline: "middle" });
  const range = new Range();
  for (const node of label.childNodes) {
    for (const word of node instanceof Text ? node.data.matchAll(/\S+/g) : []) {
      range.setStart(node, word.index);
      range.setEnd(node, word.index + word[0].length);
      const { left, top, height } = range.getBoundingClientRect();
      pen.fillText(word[0], left, top + height / 2);
    }
  }
}

/** @type {(shown: HTMLElement, caption: string) => Promise<void>} */
async function savePicture(shown, caption) {
  const frame = shown.getBoundingClientRect();
  const canvas = html("canvas", { width: frame.width * PICTURE_SCALE, height: frame.height * PICTURE_SCALE });
  const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  pen.fillStyle = "#fff";
  pen.fillRect(0, 0, canvas.width, canvas.height);
  pen.scale(PICTURE_SCALE, PICTURE_SCALE);
  pen.translate(-frame.left, -frame.top);
  for (const label of shown.querySelectorAll("figcaption, .key span, .explanation, label:has(:checked)"))
    writeLabel(pen, label);
  const parts = [...shown.querySelectorAll("canvas, svg")].map(async (part) => {
    const box = part.getBoundingClientRect();
    const image = part instanceof HTMLCanvasElement ? part : await imageOf(part, box);
    pen.drawImage(image, box.left, box.top, box.width, box.height);
  });
  await Promise.all(parts);
  canvas.toBlob((png) => png && save(`${fileStem(caption.toLowerCase())}.png`, png));
}

/** @type {(caption: string, ...content: Element[]) => HTMLElement} */
export function figure(caption, ...content) {
  const saver = button("Save", () => savePicture(shown, caption));
  saver.setAttribute("aria-label", `Save as a picture: ${caption}`);
  saver.classList.add("saver");
  const shown = html("figure", {}, html("figcaption", {}, caption), saver, ...content);
  return shown;
}
