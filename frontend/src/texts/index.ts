import { de } from "./de";
import { en } from "./en";

export type Key = keyof typeof en;
export type Translate = (key: Key, values?: Record<string, string | number>) => string;

export const isKey = (key: string): key is Key => Object.hasOwn(en, key);

/** A text with a bar has a form for a `count` of one, and then one for any other. */
export function translator(language: string): Translate {
  const texts = language.startsWith("de") ? de : en;
  return (key, values = {}) => {
    const forms = texts[key].split("|");
    const text = values.count === 1 ? forms[0] : forms.at(-1)!;
    return text.replace(/\{(\w+)\}/g, (_, name) => String(values[name]));
  };
}

/** The texts for where there is no `hass` to tell the language. */
export const pageTexts = () => translator(document.documentElement.lang);
