// Starts the page that the address names, under the bar that all pages share.

import { answerNotice } from "./answers.js";
import { get, goToSignIn, may, messageOf, send, session, unsavedWords } from "./api.js";
import { fill, folded, h, heading, link } from "./elements.js";
import { action } from "./forms.js";
import { isPortuguese, t } from "./language.js";
import { staleNotice } from "./live.js";
import { SHELF } from "./order/files/shelf.js";
import { orderPage } from "./order/page.js";
import { revisionPage } from "./order/revision.js";
import { editorPage } from "./pages/editor/page.js";
import { layoutPage, planPage } from "./pages/floor/plan.js";
import { workPage } from "./pages/floor/work.js";
import { machinesPage } from "./pages/machines/machines.js";
import { jobPage } from "./pages/planning/job.js";
import { jobsPage } from "./pages/planning/jobs.js";
import { orderDetailPage } from "./pages/planning/order.js";
import { poolPage } from "./pages/planning/pool.js";
import { signInPage } from "./pages/sign-in.js";
import { booksPage } from "./pages/steel/books.js";
import { cataloguePage } from "./pages/steel/catalogue.js";
import { leftoverPage } from "./pages/steel/leftover.js";
import { newPlatesPage } from "./pages/steel/new-plates.js";
import { stockPage } from "./pages/steel/stock.js";
import { yieldPage } from "./pages/steel/yield.js";

/** @type {[RegExp, (main: HTMLElement, id: string) => unknown, string][]} the address, its page and its tab */
const PAGES = [
  [/^\/$/, jobsPage, "/"],
  [/^\/jobs\/(.+)/, jobPage, "/"],
  [/^\/plans\/(.+)/, planPage, "/"],
  [/^\/layouts\/(.+)\/edit$/, editorPage, "/"],
  [/^\/layouts\/(.+)/, layoutPage, "/"],
  [/^\/orders\/new$/, orderPage, "/orders/new"],
  [/^\/orders\/(.+)\/revise$/, revisionPage, "/pool"],
  [/^\/orders\/(.+)/, orderDetailPage, "/pool"],
  [/^\/work$/, workPage, "/work"],
  [/^\/pool$/, poolPage, "/pool"],
  [/^\/new-plates$/, newPlatesPage, "/new-plates"],
  [/^\/yield$/, yieldPage, "/yield"],
  [/^\/books$/, booksPage, "/yield"],
  [/^\/stock$/, stockPage, "/stock"],
  [/^\/stock\/(.+)/, leftoverPage, "/stock"],
  [/^\/plates$/, cataloguePage, "/plates"],
  [/^\/machines$/, machinesPage, "/machines"],
  [/^\/sign-in$/, signInPage, ""],
];

/** The yard's guide on the pages of the stock, and else the cutting table's. @param {string} tab */
function guideFor(tab) {
  const name = ["/stock", "/new-plates"].includes(tab) ? "yard" : "floor";
  return `/guides/${name}${isPortuguese ? ".pt-BR" : ""}.md`;
}

/** @param {string} current */
function bar(current) {
  /** @param {string} href @param {string} text */
  const tab = (href, text) => h("a", { href, ariaCurrent: href === current ? "page" : null }, text);
  const signOut = async () => {
    await send("DELETE", "/session");
    sessionStorage.clear();
    indexedDB.deleteDatabase(SHELF);
    location.assign("/sign-in");
  };
  const brand = h("a", { href: "/", className: "brand" }, h("img", { src: "/assets/icon.svg", alt: "" }), "platenest");
  if (!session.role) return [brand];

  const tabs = [
    tab("/", t("Jobs")),
    tab("/pool", t("Pool")),
    may("erp") && tab("/orders/new", t("New order")),
    tab("/work", t("Work list")),
    tab("/stock", t("Stock")),
    tab("/new-plates", t("New plates")),
    tab("/plates", t("Catalogue")),
    may("admin") && tab("/machines", t("Machines")),
    tab("/yield", t("Yield")),
  ];
  const account = !session.open && h("div", "account", h("span", {}, session.name), action(t("Sign out"), signOut));
  return [brand, ...folded(t("Menu"), h("nav", {}, ...tabs)), link(guideFor(current), t("Help"), "help"), account];
}

/** @param {HTMLElement} header @param {HTMLElement} main */
async function start(header, main) {
  document.documentElement.lang = isPortuguese ? "pt-BR" : "en";
  const [address, page, tab] = PAGES.find(([address]) => address.test(location.pathname)) ?? PAGES[0];
  try {
    Object.assign(session, await get("/session"));
    if (!session.role && page !== signInPage) return goToSignIn();
    fill(header, ...bar(tab));
    const unsaved = h("p", { className: "notice fault", role: "alert" }, unsavedWords(page !== signInPage));
    header.after(h("aside", {}, unsaved), answerNotice, staleNotice);
    addEventListener("submit", () => page === signInPage || unsaved.remove());
    await page(main, address.exec(location.pathname)?.[1] ?? "");
  } catch (error) {
    const notice = h("p", { className: "notice fault", role: "alert" }, messageOf(error));
    fill(main, heading(t("This page cannot be shown"), null, link("/", t("Jobs"), "button")), notice);
  }
}

// The browser keeps a page for Back just as it was left, and its records and its session may have ended since.
addEventListener("pagehide", (event) => document.body.classList.toggle("left", event.persisted));
addEventListener("pageshow", (event) => event.persisted && location.reload());

start(document.getElementsByTagName("header")[0], document.getElementsByTagName("main")[0]);
