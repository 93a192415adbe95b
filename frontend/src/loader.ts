// Home Assistant replaces the registry of custom elements as it starts, and forgets those that
// were defined before. So the card waits for it.
const { search } = new URL(import.meta.url);
void customElements
  .whenDefined("home-assistant")
  .then(() => import(new URL(`main.js${search}`, import.meta.url).href));
