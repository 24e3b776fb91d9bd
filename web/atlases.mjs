// Writes each built-in map as NAME.json, a topology, and NAME.keys, whose line N holds the names and codes of shape N.
import { mkdirSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";

const require = createRequire(import.meta.url);
const iso = require("i18n-iso-countries/index.js");
iso.registerLocale(require("i18n-iso-countries/langs/en.json"));

export const ATLAS_PACKAGES = ["us-atlas", "world-atlas", "i18n-iso-countries"];

/** In the order of the states' FIPS codes. */
const POSTAL_CODES = (
  "AL AK AZ AR CA CO CT DE DC FL GA HI ID IL IN IA KS KY LA ME MD MA MI MN MS MO " +
  "MT NE NV NH NJ NM NY NC ND OH OK OR PA RI SC SD TN TX UT VT VA WA WV WI WY"
).split(" ");

/** Spellings of the WHO, the ECDC, the World Bank, Our World in Data and Johns Hopkins, by Natural Earth's name. */
const ALIASES = {
  Bolivia: ["Bolivia (Plurinational State of)"],
  Brunei: ["Brunei Darussalam"],
  "Cabo Verde": ["Cape Verde"],
  Congo: ["Congo (Brazzaville)", "Congo, Rep."],
  "Dem. Rep. Congo": ["Democratic Republic of Congo", "Congo (Kinshasa)", "Congo, Dem. Rep.", "DR Congo"],
  Egypt: ["Egypt, Arab Rep."],
  eSwatini: ["Swaziland"],
  "Faeroe Is.": ["Faeroe Islands"],
  "Falkland Is.": ["Falkland Islands"],
  Gambia: ["Gambia, The"],
  Greece: ["EL"],
  Iran: ["Iran (Islamic Republic of)", "Iran, Islamic Rep."],
  Kosovo: ["XK", "XKX", "OWID_KOS"],
  Kyrgyzstan: ["Kyrgyz Republic"],
  Laos: ["Lao PDR"],
  Macao: ["Macau"],
  Moldova: ["Republic of Moldova"],
  Myanmar: ["Burma"],
  Netherlands: ["Netherlands (Kingdom of the)"],
  "North Korea": ["Korea, North", "Democratic People's Republic of Korea"],
  Palestine: ["West Bank and Gaza", "occupied Palestinian territory"],
  Slovakia: ["Slovak Republic"],
  "South Korea": ["Korea, South", "Korea, Rep.", "Republic of Korea"],
  "Timor-Leste": ["Timor", "East Timor"],
  "United Kingdom": ["United Kingdom of Great Britain and Northern Ireland"],
  Vatican: ["Holy See"],
  Venezuela: ["Venezuela (Bolivarian Republic of)", "Venezuela, RB"],
  Vietnam: ["Viet Nam"],
};

function countryKeys({ id, properties: { name } }) {
  const code = id && iso.numericToAlpha2(id);
  const official = code ? [code, iso.alpha2ToAlpha3(code), ...iso.getName(code, "en", { select: "all" })] : [];
  // ISO's list calls both Congos "Congo"; alone, the word means the Republic.
  return [name, ...(ALIASES[name] ?? []), ...official.filter((key) => key !== "Congo")];
}

export function writeAtlases(folder) {
  mkdirSync(folder, { recursive: true });
  const write = (name, topology, geometries, keys, borders) => {
    const regions = { type: "GeometryCollection", geometries };
    writeFileSync(`${folder}/${name}.json`, JSON.stringify({ ...topology, objects: { regions, borders } }));
    writeFileSync(`${folder}/${name}.keys`, geometries.map((one, i) => `${keys(one, i).join("\t")}\n`).join(""));
  };

  const states = require("us-atlas/states-albers-10m.json");
  const byFips = states.objects.states.geometries.toSorted((a, b) => Number(a.id) - Number(b.id));
  write("us-states", states, byFips, (state, i) => [state.properties.name, POSTAL_CODES[i]]);

  const counties = require("us-atlas/counties-albers-10m.json");
  write("us-counties", counties, counties.objects.counties.geometries, ({ id }) => [id], counties.objects.states);

  const world = require("world-atlas/countries-50m.json");
  // The Ashmore Islands carry Australia's code.
  const countries = world.objects.countries.geometries.filter(
    ({ properties }) => !/^(Antarctica|Ashmore)/.test(properties.name),
  );
  write("countries", world, countries, countryKeys);
}
