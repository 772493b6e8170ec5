// Tells Python, once this comes into sight, whether the browser can draw in three dimensions.
export default {
  render({ model, el }) {
    const watcher = new IntersectionObserver((entries) => {
      if (!entries.some((entry) => entry.isIntersecting)) return;
      watcher.disconnect();
      const context = document.createElement("canvas").getContext("webgl2");
      context?.getExtension("WEBGL_lose_context")?.loseContext(); // A page may hold only a few.
      model.send({ webgl: Boolean(context) });
    });
    const picture = document.createElement("img");
    Object.assign(picture, { src: `data:image/png;base64,${model.get("png")}`, alt: model.get("alt") });
    picture.style.cssText = `max-width: 100%; max-height: ${model.get("height")}px; object-fit: contain`;
    el.append(picture);
    watcher.observe(picture);
    return () => watcher.disconnect();
  },
};
