// Bundles the report and the dashboard into the module's classes, where Java finds them as resources.
import { createHash } from "node:crypto";
import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { ATLAS_PACKAGES, writeAtlases } from "./atlases.mjs";

const OUT = "target/classes/org/undercount/web";

async function bundle(entry, name) {
  const { metafile } = await build({
    entryPoints: { [name]: entry },
    outdir: OUT,
    bundle: true,
    minify: true,
    format: "iife",
    target: ["es2022", "safari16"],
    legalComments: "none",
    metafile: true,
    logLevel: "warning",
  });
  return Object.values(metafile.outputs)
    .flatMap((output) => Object.entries(output.inputs))
    .filter(([, input]) => input.bytesInOutput > 0)
    .flatMap(([path]) => /node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(path)?.[1] ?? []);
}

/** Packages whose licences read the same share one copy of the text. */
function notices(packages) {
  const byText = new Map();
  for (const name of [...new Set(packages)].sort()) {
    const folder = `node_modules/${name}`;
    const file = readdirSync(folder).find((one) => /^licen[cs]e/i.test(one));
    const text = readFileSync(`${folder}/${file}`, "utf8").trim();
    const { version } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
    byText.set(text, [...(byText.get(text) ?? []), `${name} ${version}`]);
  }
  return [...byText].map(([text, names]) => `${names.join(", ")}\n\n${text}\n`).join(`\n${"=".repeat(72)}\n`);
}

function hash(file) {
  return `'sha256-${createHash("sha256")
    .update(readFileSync(`${OUT}/${file}`))
    .digest("base64")}'`;
}

rmSync(OUT, { recursive: true, force: true });
mkdirSync(OUT, { recursive: true });
writeAtlases(`${OUT}/atlas`);

const packages = [...ATLAS_PACKAGES, ...(await bundle("src/report/main.ts", "report"))];
// A report travels alone, so it carries the notices of what it holds.
writeFileSync(`${OUT}/report.js`, `/*\n${notices(packages).replaceAll("*/", "* /")}*/\n`, { flag: "a" });
writeFileSync(
  `${OUT}/report.csp`,
  `default-src 'none'; script-src ${hash("report.js")}; style-src ${hash("report.css")}; img-src data:; base-uri 'none'; form-action 'none'`,
);

if (existsSync("src/dashboard/main.ts")) {
  packages.push(...(await bundle("src/dashboard/main.ts", "dashboard/dashboard")));
  for (const file of readdirSync("src/dashboard").filter((one) => /\.(html|svg)$/.test(one))) {
    copyFileSync(`src/dashboard/${file}`, `${OUT}/dashboard/${file}`);
  }
}
writeFileSync(`${OUT}/NOTICES.txt`, notices(packages));
