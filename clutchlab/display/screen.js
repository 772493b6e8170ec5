const REST = 300; // ms without a new frame, after which a high-density screen asks for a sharper one
const FRAME = 33; // ms from one frame of a motion to the next
const AHEAD = 3; // frames asked for at once, so that the kernel draws one while the browser shows another

function render({ model, el }) {
  const image = Object.assign(new Image(model.get("width"), model.get("height")), { alt: model.get("alt") });
  image.className = "widget-image clutchlab-picture";
  const decoder = new TextDecoder();
  let resting, player, asked, isVisible, isSharp;

  const rest = () => {
    clearTimeout(resting);
    if (isVisible && !isSharp && devicePixelRatio > 1 && !model.get("playing")) {
      resting = setTimeout(() => model.send({ want: "sharp", density: devicePixelRatio }), REST);
    }
  };
  const show = () => {
    image.src = decoder.decode(model.get("value"));
    isSharp = false;
    rest();
  };
  const play = () => {
    clearInterval(player);
    asked = model.get("played");
    const ask = () => asked - model.get("played") < AHEAD && ++asked && model.send({ want: "next" });
    if (model.get("playing")) player = setInterval(ask, FRAME);
    rest();
  };
  const watcher = new IntersectionObserver((entries) => {
    isVisible = entries.at(-1).isIntersecting;
    rest();
  });

  model.on("change:value", show);
  model.on("change:playing", play);
  model.on("msg:custom", (_, [sharp]) => {
    image.src = decoder.decode(sharp);
    isSharp = true;
  });
  watcher.observe(image);
  el.append(image);
  show();
  return () => [clearTimeout(resting), clearInterval(player), watcher.disconnect()];
}

export default { render };
