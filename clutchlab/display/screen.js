const REST = 300; // ms without a new frame, after which a high-density screen asks for a sharper one
const FRAME = 33; // ms from one frame of a motion to the next
const BATCH = 5; // frames in one request, since JupyterLab redraws its busy signs for each request
const LONGEST_WAIT = 1500; // ms for which a slow computer may draw ahead before the motion starts
const FOLLOW = 12; // The slider follows only every twelfth frame, since each move costs messages.

// A motion is drawn ahead of time, and starts once the rest of it will arrive before it is due.
function motion(model, from, show) {
  const last = model.get("last_frame");
  const run = Math.random();
  const ready = [];
  const times = [];
  let shown = from;
  let asked = from;
  let isRunning = false;

  const ask = () => {
    const frames = Array.from({ length: Math.min(BATCH, last - asked) }, () => ++asked);
    if (frames.length) model.send({ want: "frames", frames, run });
  };
  const isFarEnough = () => {
    const waited = times.at(-1) - times[0];
    const pace = (1.3 * waited) / (times.length - 1) / BATCH; // Showing the frames will slow their drawing.
    const needed = Math.max(2 * BATCH, (last - from) * (1 - FRAME / pace));
    return ready.length >= needed || ready.length === last - from || waited > LONGEST_WAIT;
  };
  const timer = setInterval(() => {
    isRunning ||= ready.length > 0 && isFarEnough();
    if (!isRunning || !ready.length) return;
    show(ready.shift());
    if (++shown % FOLLOW === 0 || shown === last) model.send({ want: shown < last ? "follow" : "stop", frame: shown });
  }, FRAME);
  ask();
  ask(); // The kernel draws one batch while the other is on its way.

  return {
    take(message, pictures) {
      if (message.run !== run) return;
      ready.push(...pictures);
      times.push(performance.now());
      ask();
    },
    end() {
      clearInterval(timer);
      return shown;
    },
  };
}

function render({ model, el }) {
  const image = Object.assign(new Image(model.get("width"), model.get("height")), { alt: model.get("alt") });
  image.className = "widget-image clutchlab-picture";
  const decoder = new TextDecoder();
  let resting, playing, isVisible, isSharp;

  const rest = () => {
    clearTimeout(resting);
    if (isVisible && !isSharp && devicePixelRatio > 1 && !playing) {
      resting = setTimeout(() => model.send({ want: "sharp", density: devicePixelRatio }), REST);
    }
  };
  const show = (picture, sharp = false) => {
    image.src = decoder.decode(picture);
    isSharp = sharp;
    rest();
  };
  const watcher = new IntersectionObserver((entries) => {
    isVisible = entries.at(-1).isIntersecting;
    rest();
  });

  model.on("change:value", () => {
    show(model.get("value"));
    if (playing) playing = motion(model, playing.end(), show); // What was drawn ahead shows the earlier design.
  });
  model.on("change:playing_from", () => {
    const shown = playing?.end();
    const from = model.get("playing_from");
    playing = from === null ? undefined : motion(model, from, show);
    if (!playing && shown !== undefined) model.send({ want: "stop", frame: shown });
    rest();
  });
  model.on("msg:custom", (message, buffers) => {
    if (message.want === "frames") playing?.take(message, buffers);
    else if (playing) return;
    else if (message.want === "sharp") show(buffers[0], true);
    else show(model.get("value"));
  });
  watcher.observe(image);
  el.append(image);
  show(model.get("value"));
  return () => [clearTimeout(resting), playing?.end(), watcher.disconnect()];
}

export default { render };
