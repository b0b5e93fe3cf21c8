/**
 * Copies a text that is still on its way. Safari lets a page write only during the key press or click itself, so the
 * clipboard is handed the promise. A page that is not served securely has only the older way.
 *
 * @param {Promise<string>} text
 */
export async function writeClipboard(text) {
  if (navigator.clipboard && globalThis.ClipboardItem) {
    const blob = text.then((value) => new Blob([value], { type: "text/plain" }));
    // The caller hears of a failure from the text itself.
    blob.catch(() => {});
    return navigator.clipboard.write([new ClipboardItem({ "text/plain": blob })]);
  }
  const value = await text;
  if (navigator.clipboard) return navigator.clipboard.writeText(value);
  /** @param {ClipboardEvent} event */
  const fill = (event) => {
    event.preventDefault();
    event.clipboardData?.setData("text/plain", value);
  };
  document.addEventListener("copy", fill);
  const copied = document.execCommand("copy");
  document.removeEventListener("copy", fill);
  if (!copied) throw new Error("The browser refused to copy.");
}
