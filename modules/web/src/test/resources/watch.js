// Lets a test see the element's state, and freezes each one, so that a script that changes a state fails.
import { Loop } from "/grid/loop.js";

const freeze = (value) => {
  if (value instanceof Object && !Object.isFrozen(value)) Object.values(Object.freeze(value)).forEach(freeze);
};
const { accept } = Loop.prototype;
Loop.prototype.accept = function (input) {
  window.loop = this;
  freeze(this.state);
  accept.call(this, input);
};

window.errors = [];
addEventListener("error", (event) => errors.push(event.message));
