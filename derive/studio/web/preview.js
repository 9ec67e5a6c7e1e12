// Typeset pages. They are images, in which no script runs, and each is decoded before it replaces the last.

import { h } from "./dom.js";

/** @typedef {{page: number, top: number, line?: number, column?: number, width?: number}} Link */

export class Preview {
  sheets = h(".sheets");
  element = h(".preview", {}, this.sheets);
  /** @type {string[]} */
  #addresses = [];
  #turn = 0;
  #follow;

  /** @param {(link: Link) => unknown} [follow] called with the place in the file of what is clicked */
  constructor(follow) {
    this.#follow = follow;
  }

  /** @param {{pages: {svg: string, height: number}[], links: Link[]}} found */
  async show({ pages, links }) {
    const turn = ++this.#turn;
    const addresses = pages.map((page) => URL.createObjectURL(new Blob([page.svg], { type: "image/svg+xml" })));
    const images = addresses.map((src) => h("img", { src, alt: "", draggable: false }));
    await Promise.allSettled(images.map((image) => image.decode()));
    if (turn !== this.#turn) return addresses.forEach(URL.revokeObjectURL);
    const top = this.element.scrollTop;
    this.sheets.replaceChildren(
      ...images.map((image, k) =>
        h(
          ".sheet",
          {},
          image,
          this.#areas(
            links.filter((link) => link.page === k),
            pages[k].height,
          ),
        ),
      ),
    );
    this.element.scrollTop = top;
    this.element.dataset.shown = String(Number(this.element.dataset.shown ?? 0) + 1);
    this.dim(false);
    this.#addresses.forEach(URL.revokeObjectURL);
    this.#addresses = addresses;
  }

  /** @param {boolean} isStale */
  dim(isStale) {
    this.element.classList.toggle("stale", isStale);
  }

  /** @param {Node[]} content */
  showInstead(...content) {
    this.#turn += 1;
    this.sheets.replaceChildren(...content);
    this.dim(false);
  }

  /**
   * @param {Link[]} links
   * @param {number} height
   */
  #areas(links, height) {
    return links.map((link, k) => {
      const style = {
        top: `${(100 * (link.top + 4)) / height}%`,
        height: `${(100 * ((links[k + 1]?.top ?? height - 32) - link.top)) / height}%`,
      };
      return this.#follow && link.line
        ? h(".area", { style, "data-line": link.line, onclick: () => this.#follow?.(link) })
        : null;
    });
  }
}
