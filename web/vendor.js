// Copies the library that the pages load into `assets/vendor`, under its licence. With `--check` it only compares.

import { readFileSync, writeFileSync } from "node:fs";

const read = (name) => readFileSync(`node_modules/morphdom/${name}`, "utf8");
const { version } = JSON.parse(read("package.json"));
const copy = `// @ts-nocheck\n/*! morphdom ${version}\n\n${read("LICENSE")}\n*/\n${read("dist/morphdom-esm.js")}`;
const path = "assets/vendor/morphdom.js";

if (!process.argv.includes("--check")) writeFileSync(path, copy);
else if (readFileSync(path, "utf8") !== copy) throw new Error(`${path} is not morphdom ${version}: npm run vendor`);
