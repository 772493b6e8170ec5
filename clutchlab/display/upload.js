// The file goes in pieces, because a Jupyter server drops any message over 10 MB without a word.
const PIECE = 1_000_000;

// Each piece goes as text, because some hubs' proxies break a binary message from the browser.
const asDataUrl = (blob) =>
  new Promise((resolve, reject) => {
    const reader = Object.assign(new FileReader(), { onload: () => resolve(reader.result), onerror: reject });
    reader.readAsDataURL(blob);
  });

function render({ model, el }) {
  const input = Object.assign(document.createElement("input"), { type: "file", hidden: true });
  const button = document.createElement("button");
  const progress = document.createElement("div");
  button.className = "jupyter-button widget-button mod-primary";
  button.style.cssText = "width: 200px; margin: 2px";
  button.textContent = model.get("label");
  progress.style.cssText = "max-width: 200px; color: var(--jp-ui-font-color1)";
  button.onclick = () => input.click();
  input.onchange = async () => {
    const file = input.files[0];
    if (!file) return;
    progress.textContent = "Sending the file. If this message stays, choose Run ▸ Run All Cells and upload it again.";
    model.send({ event: "begin", name: file.name, size: file.size });
    try {
      if (file.size <= model.get("max_bytes")) {
        for (let start = 0; start < file.size; start += PIECE) {
          model.send({ event: "piece", url: await asDataUrl(file.slice(start, start + PIECE)) });
        }
      }
    } finally {
      model.send({ event: "end" });
      input.value = ""; // So that the same file can be chosen again once it is corrected.
    }
  };
  model.on("msg:custom", () => (progress.textContent = ""));
  el.append(input, button, progress);
}

export default { render };
