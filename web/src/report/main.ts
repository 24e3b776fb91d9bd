// Starts report.html, which holds its data beside this script.
import { type Report, renderReport } from "./index";

const into = document.querySelector("main");
const data = document.getElementById("report-data")?.textContent;
if (into && data) renderReport(into, JSON.parse(data) as Report);
