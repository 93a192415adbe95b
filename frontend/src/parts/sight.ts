import { mdiCheck, mdiClose, mdiHelp, mdiMinus } from "@mdi/js";
import { css, html, nothing } from "lit";
import { customElement, property } from "lit/decorators.js";
import type { Evidence, Trial } from "../api";
import { HomeElement } from "../home";
import { common } from "../styles";
import { icon, problem } from "./bits";

function mark({ found, share }: Trial) {
  if (found) return icon(mdiCheck, "toned normal");
  if (share === null) return icon(mdiMinus, "toned undecided");
  return icon(share ? mdiHelp : mdiClose, "toned warning");
}

/** Which faults a zone would find, and how it has done against its window contacts. */
@customElement("ba-sight")
export class SightCard extends HomeElement {
  @property({ attribute: false }) evidence?: Evidence;
  @property({ attribute: false }) error?: string;

  protected override render() {
    const { t } = this.home;
    const record = this.evidence?.contact_record;
    return html`<section class="card">
      <h2>${t("sight")}</h2>
      ${this.sight()}
      ${
        record
          ? html`<div>
              <h3>${t("contact_record")}</h3>
              <p>${record.sentence}</p>
            </div>`
          : nothing
      }
    </section>`;
  }

  private sight() {
    const { t } = this.home;
    const sight = this.evidence?.sight;
    if (!sight)
      return this.error
        ? problem(this.error)
        : html`<p class="secondary" role="status">
            ${t(this.evidence ? "sight_unknown" : "sight_waiting")}
          </p>`;
    return html`<p class="lead">${sight.sentence}. ${sight.advice}</p>
      <ul>
        ${sight.faults.map(
          (trial) =>
            html`<li class="row">
              ${mark(trial)}
              <p class="grow">
                <b>${trial.name}</b><br /><span class="secondary">${trial.sentence}</span>
              </p>
            </li>`,
        )}
      </ul>
      <p class="hint">${t("sight_hint")}</p>`;
  }

  static override styles = [
    common,
    css`
      ul {
        display: grid;
        grid-template-columns: repeat(auto-fill, minmax(min(100%, 300px), 1fr));
        gap: 12px 16px;
      }
    `,
  ];
}
