import { mdiFingerprint } from "@mdi/js";
import { css, nothing } from "lit";
import { customElement } from "lit/decorators.js";
import { HomeElement } from "../home";
import { SENSORS_PATH, AllSensorsQuery, allSensorsSummary } from "../sensors";
import { common } from "../styles";
import { badge, linkCard } from "./bits";

/** How all watched sensors are doing, as a link to their list. It takes no room while that is off. */
@customElement("ba-sensors-tile")
export class SensorsTile extends HomeElement {
  private readonly query = new AllSensorsQuery(this, false);

  protected override render() {
    const watched = this.query.value;
    if (!watched || watched.state === "off") return nothing;
    const [tone, heading] = allSensorsSummary(this.home, watched);
    return linkCard(SENSORS_PATH, badge(tone, mdiFingerprint), this.home.t("sensors"), [heading]);
  }

  static override styles = [
    common,
    css`
      :host {
        display: contents;
      }
    `,
  ];
}
