/** A project starts at each pause in typing, and must not take the keyboard from the editor. */
export function withholdFocus() {
  const { focus } = HTMLElement.prototype
  HTMLElement.prototype.focus = function (options) {
    if (document.hasFocus() || navigator.userActivation?.isActive) focus.call(this, options)
  }
}
