// Runs "npm ci", unless the packages of this very lock file are already in place.
import { execSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";

const INSTALLED = "node_modules/.installed-lock.json";
const lock = readFileSync("package-lock.json", "utf8");

if (!existsSync(INSTALLED) || readFileSync(INSTALLED, "utf8") !== lock) {
  execSync("npm ci --prefer-offline", { stdio: "inherit" });
  writeFileSync(INSTALLED, lock);
}
