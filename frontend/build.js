// Bundles the source into the integration. With --check, fails if the bundle there differs.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { build } from "esbuild";

const TARGET = "../custom_components/building_anomaly/frontend";

const { outputFiles, metafile } = await build({
  entryPoints: ["src/main.ts", "src/loader.ts"],
  outdir: TARGET,
  bundle: true,
  minify: true,
  format: "esm",
  target: "es2022",
  loader: { ".css": "text" },
  legalComments: "none",
  banner: { js: "// Built from frontend/ by scripts/build-frontend. See LICENSES.txt." },
  metafile: true,
  write: false,
});

function licence(name) {
  const folder = join("node_modules", name);
  const { version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const read = (path) => readFileSync(path, "utf8").replaceAll("\r", "").trim();
  const own = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
  const texts = [read(join(folder, own))];
  // The icons' own file only names their licence, which asks for a full copy.
  if (license === "Apache-2.0") texts.push(read("licenses/Apache-2.0.txt"));
  return `${name} ${version} (${license})\n\n${texts.join("\n\n")}\n`;
}

const bundled = Object.keys(metafile.inputs).flatMap(
  (path) => path.match(/(?<=^node_modules\/)(@[^/]+\/)?[^/]+/)?.[0] ?? [],
);
const files = {
  ...Object.fromEntries(outputFiles.map(({ path, text }) => [basename(path), text])),
  "LICENSES.txt": [...new Set(bundled)]
    .sort()
    .map(licence)
    .join(`\n${"-".repeat(80)}\n\n`),
};

if (process.argv.includes("--check")) {
  const stale = [...new Set([...Object.keys(files), ...readdirSync(TARGET)])].filter((name) => {
    const path = join(TARGET, name);
    return !existsSync(path) || readFileSync(path, "utf8") !== files[name];
  });
  if (stale.length) {
    console.error(`Not built from this source: ${stale.join(", ")}. Run scripts/build-frontend.`);
    process.exitCode = 1;
  }
} else {
  mkdirSync(TARGET, { recursive: true });
  for (const [name, text] of Object.entries(files)) writeFileSync(join(TARGET, name), text);
}
