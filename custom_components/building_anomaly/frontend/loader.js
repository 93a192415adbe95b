// Built from frontend/ by scripts/build-frontend. See LICENSES.txt.
var{search:e}=new URL(import.meta.url);customElements.whenDefined("home-assistant").then(()=>import(new URL(`main.js${e}`,import.meta.url).href));
