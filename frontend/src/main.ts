import { toast } from "./hass";
import { pageTexts } from "./texts";

// A page that stays open through an update is handed the new bundle too, but an element cannot be
// defined twice.
if (customElements.get("building-anomaly-panel")) {
  const t = pageTexts();
  const reload = { text: t("reload"), action: () => location.reload() };
  toast(document.querySelector("home-assistant")!, t("updated"), reload);
} else {
  void import("./card");
  void import("./panel");
}
