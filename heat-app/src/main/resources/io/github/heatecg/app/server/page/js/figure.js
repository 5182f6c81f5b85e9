/** @file Shows the pictures that the server draws. */

import { byId } from "./dom.js";

const MIN_WIDTH_PIXELS = 320;
const MAX_WIDTH_PIXELS = 4000;

/** What a card keeps for itself on both sides of a drawing, at most. */
const CARD_FRAME_PIXELS = 18;

/** Returns the width for which the server should lay figures out. */
export function figureWidthPixels() {
  const available = byId("results").clientWidth - CARD_FRAME_PIXELS;
  return Math.min(MAX_WIDTH_PIXELS, Math.max(MIN_WIDTH_PIXELS, available));
}

/**
 * Shows a picture in place of the last one, or hides the image if there is none.
 * @param {HTMLImageElement} image
 * @param {Blob | null} picture
 */
export function showPicture(image, picture) {
  URL.revokeObjectURL(image.src);
  image.hidden = picture === null;
  if (picture) {
    image.src = URL.createObjectURL(picture);
  } else {
    image.removeAttribute("src");
  }
}

/** @param {string | null} svg */
export function svgPicture(svg) {
  return svg === null ? null : new Blob([svg], { type: "image/svg+xml" });
}

/** @param {string | null} base64 */
export function pngPicture(base64) {
  if (base64 === null) {
    return null;
  }
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  return new Blob([bytes], { type: "image/png" });
}
