import { css } from "lit";

/** Home Assistant's look, from its theme's variables. Its own elements load lazily and change. */
export const common = css`
  :host {
    --ba-normal: var(--success-color, #43a047);
    --ba-anomalous: var(--error-color, #db4437);
    --ba-undecided: var(--secondary-text-color);
    --ba-accent: var(--ha-color-on-primary-normal, var(--primary-color));
    --ba-tint: color-mix(in srgb, var(--primary-color) 14%, transparent);
    --ba-faint: color-mix(in srgb, var(--primary-text-color) 5%, transparent);
    display: block;
    line-height: 20px;
    min-width: 0;
  }
  * {
    box-sizing: border-box;
  }
  :focus {
    outline: none;
  }
  :focus-visible {
    outline: 2px solid var(--primary-color);
    outline-offset: 1px;
  }
  h2,
  h3,
  p,
  ul {
    margin: 0;
    padding: 0;
  }
  h2 {
    font-size: 20px;
    font-weight: 400;
    line-height: 28px;
  }
  h3 {
    font-size: 14px;
    font-weight: 500;
  }
  b {
    font-weight: 500;
  }
  ul {
    list-style: none;
  }
  a {
    color: inherit;
    text-decoration: none;
  }
  h2,
  p,
  b,
  .grow {
    overflow-wrap: anywhere;
  }
  .icon {
    width: 24px;
    height: 24px;
    flex: none;
    fill: currentColor;
  }
  .icon.small,
  .button .icon {
    width: 18px;
    height: 18px;
  }
  .secondary,
  .hint {
    color: var(--secondary-text-color);
  }
  .hint {
    font-size: 12px;
    line-height: 16px;
  }
  .normal {
    --tone: var(--ba-normal);
  }
  .anomalous {
    --tone: var(--ba-anomalous);
  }
  .undecided {
    --tone: var(--ba-undecided);
  }
  .info {
    --tone: var(--info-color, #039be5);
  }
  .warning {
    --tone: var(--warning-color, #ffa600);
  }
  .toned {
    color: var(--tone);
  }
  .row {
    display: flex;
    align-items: center;
    gap: 12px;
  }
  .row.tight {
    gap: 4px;
  }
  .wrap {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 8px;
  }
  .grow {
    flex: 1;
    min-width: 0;
  }
  .stack,
  .card {
    display: flex;
    flex-direction: column;
    gap: 16px;
    min-width: 0;
  }
  .columns {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 400px), 1fr));
    gap: 16px;
    align-items: start;
  }
  .columns.even {
    align-items: stretch;
  }
  .card {
    gap: 12px;
    padding: 16px;
    background: var(--ha-card-background, var(--card-background-color));
    border: var(--ha-card-border-width, 1px) solid var(--ha-card-border-color, var(--divider-color));
    border-radius: var(--ha-card-border-radius, 12px);
    box-shadow: var(--ha-card-box-shadow, none);
  }
  .card.link {
    flex-direction: row;
    align-items: center;
    padding: 12px 16px;
  }
  .headline {
    padding: 8px 17px;
  }
  .lead {
    font-size: 16px;
    line-height: 24px;
  }
  .figure {
    flex: none;
    font-size: 28px;
    line-height: 36px;
  }
  summary {
    min-height: 48px;
    padding: 0 12px;
    border-radius: 8px;
    color: var(--ba-accent);
    cursor: pointer;
  }
  summary::-webkit-details-marker {
    display: none;
  }
  [open] > summary {
    margin-bottom: 8px;
  }
  [open] > summary .icon {
    rotate: 90deg;
  }
  .steps {
    display: flex;
    margin-inline: auto -8px;
  }
  .badge {
    display: grid;
    place-items: center;
    flex: none;
    width: 40px;
    height: 40px;
    border-radius: 50%;
    color: var(--tone);
    background: color-mix(in srgb, var(--tone) 18%, transparent);
  }
  .tag {
    display: inline-block;
    flex: none;
    max-width: 100%;
    padding: 2px 8px;
    border-radius: 12px;
    font-size: 12px;
    line-height: 18px;
    overflow-wrap: anywhere;
    background: color-mix(in srgb, var(--tone, var(--ba-undecided)) 18%, transparent);
  }
  .notice {
    padding: 12px;
    border-radius: 8px;
    background: color-mix(in srgb, var(--tone) 12%, transparent);
  }
  .legend {
    display: flex;
    flex-wrap: wrap;
    justify-content: center;
    gap: 4px 16px;
    font-size: 12px;
  }
  .legend > * {
    display: flex;
    align-items: center;
    gap: 6px;
  }
  .unseen {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }
  button,
  select,
  input {
    font: inherit;
    color: inherit;
    accent-color: var(--primary-color);
  }
  button {
    padding: 0;
    border: 0;
    background: none;
    cursor: pointer;
    text-align: inherit;
  }
  button:disabled {
    opacity: 0.4;
    cursor: default;
  }
  .button,
  .round {
    display: inline-flex;
    align-items: center;
    justify-content: center;
    flex: none;
    gap: 6px;
    height: 40px;
    border-radius: 20px;
  }
  .round {
    width: 40px;
  }
  .button {
    padding: 0 16px;
    font-weight: 500;
    color: var(--ba-accent);
  }
  .button.filled {
    background: var(--ba-tint);
  }
  :is(.button, .round, .item):hover:not(:disabled) {
    background-image: linear-gradient(var(--ba-faint), var(--ba-faint));
  }
  .segments {
    display: inline-flex;
    border-radius: 18px;
    background: var(--ba-faint);
  }
  .segments button {
    height: 36px;
    padding: 0 12px;
    border-radius: 18px;
    font-weight: 500;
  }
  .segments [aria-pressed="true"] {
    color: var(--ba-accent);
    background: var(--ba-tint);
  }
  select,
  input[type="text"] {
    height: 40px;
    max-width: 100%;
    padding: 0 12px;
    border: 1px solid var(--outline-color, var(--divider-color));
    border-radius: 8px;
    background: var(--card-background-color);
  }
  input:is([type="radio"], [type="checkbox"]) {
    flex: none;
    width: 18px;
    height: 18px;
    margin: 0;
  }
  .bar {
    height: 4px;
    border-radius: 2px;
    overflow: hidden;
    background: var(--ba-tint);
  }
  .bar > div {
    height: 100%;
    background: var(--primary-color);
  }
`;
