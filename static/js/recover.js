/** A recovery link has its key after the #, which browsers do not send, so that it reaches no log. */

const field = document.querySelector("input");
if (field && location.hash) {
  field.value = location.hash.slice(1);
  history.replaceState(null, "", location.pathname);
}
