//! Every form, sent empty and with wrong values, answers in an operator's Portuguese and marks its fields.

use serde_json::json;

use crate::browser::Browser;
use crate::harness::{layouts, list, machine_with, pads, quick_order, text, with};
use crate::start;

/// Words that are in nearly every English message, and the API's names that have no underscore.
const FOREIGN: [&str; 16] = [
    "the",
    "is",
    "it",
    "of",
    "to",
    "and",
    "not",
    "with",
    "give",
    "must",
    "thickness",
    "width",
    "height",
    "quantity",
    "speed",
    "confirm",
];

/// A form, and how to reach it.
struct Form<'a> {
    page: &'a str,
    /// The buttons to press first.
    openers: &'a [&'a str],
    /// One of its fields.
    field: &'a str,
    /// Whether it is a fault to send it with nothing filled in.
    needs_values: bool,
}

impl Form<'_> {
    /// Sends it with `value` in each of its number fields, and gives the faults that it shows.
    async fn faults_with(&self, browser: &Browser, value: &str) -> Vec<String> {
        browser.open(self.page).await;
        browser.value("sessionStorage.clear()").await;
        browser.open(self.page).await;
        for opener in self.openers {
            browser.press(opener).await;
        }
        let form = format!("[...document.querySelectorAll('form [name=\"{}\"]')].at(-1).form", self.field);
        browser.until(&form).await;

        let fill = "it.value = it.inputMode ? VALUE : 'x'; it.dispatchEvent(new Event('input', {bubbles: true}))";
        let fill = fill.replace("VALUE", &json!(value).to_string());
        let fields = format!("{form}.querySelectorAll('[inputmode=decimal], [required]')");
        browser.value(&format!("{fields}.forEach(it => {{ {fill} }})")).await;
        browser.value(&format!("{form}.requestSubmit()")).await;

        browser.until(&format!("!{form}.ariaBusy && {form}.querySelector('.fault:not(:empty)')")).await;
        let shown = format!("[...{form}.querySelectorAll('.fault:not(:empty)')].map(it => it.textContent)");
        list(&browser.value(&shown).await).iter().map(|fault| text(fault).to_owned()).collect()
    }
}

#[track_caller]
fn assert_plain(fault: &str) {
    let words = || fault.split(|letter: char| !letter.is_alphanumeric() && !"_-/".contains(letter));
    let is_foreign = |word: &str| FOREIGN.contains(&word) || word.contains('_') || word.starts_with('/');
    let is_uuid = |word: &str| word.parse::<uuid::Uuid>().is_ok();
    assert!(!words().any(|word| is_foreign(word) || is_uuid(word)), "{fault}");
}

#[tokio::test]
async fn every_form_refuses_empty_and_wrong_values_in_portuguese_at_their_fields() {
    let Some((browser, service, _turn)) = start("pt-BR").await else { return };
    service.put_machine("oxy", &machine_with(&[(25.0, 3.0)])).await;
    service.receive(1, json!({})).await;
    let leftover = service.post("/v1/leftovers", &json!({"thickness": 8, "width": 900, "height": 600})).await.json(201);
    let leftover = format!("/stock/{}", text(&leftover["id"]));
    let order = format!("/orders/{}", text(&service.pool("R-1", "2020-01-01", &[pads("a", 1, 100, 100)]).await["id"]));

    let revision = format!("{order}/revise");

    let form = |page, openers, field, needs_values| Form { page, openers, field, needs_values };
    for form in [
        form("/new-plates", &["Receber chapas"], "price_per_kg", true),
        form("/new-plates", &["Editar"], "price_per_kg", false),
        form("/new-plates", &["Editar"], "at", true),
        form("/new-plates", &["Editar"], "right_price", true),
        form("/stock", &["Adicionar retalho"], "notch_width", true),
        form(&leftover, &[], "width", false),
        form(&leftover, &[], "x", true),
        form(&leftover, &[], "at", true),
        form(&leftover, &[], "right_price", true),
        form("/plates", &[], "density", true),
        form("/plates", &[], "other", true),
        form("/machines", &["Adicionar máquina"], "rapid_speed", true),
        form("/pool", &[], "kerf", false),
        form(&order, &["Editar"], "quantity", true),
        form(&order, &["Alterar o pedido"], "priority", false),
        form(&revision, &["Adicionar retângulo"], "isWhole", true),
        form("/orders/new", &["Adicionar retângulo"], "kerf", true),
    ] {
        for value in ["", "-2,5"].into_iter().filter(|value| form.needs_values || !value.is_empty()) {
            let faults = form.faults_with(&browser, value).await;
            faults.iter().for_each(|fault| assert_plain(fault));
            let is_marked = browser.value("Boolean(document.querySelector('[aria-invalid]'))").await == true;
            assert!(is_marked, "{} {} with {value:?}: {faults:?}", form.page, form.field);
        }
    }
}

/// Waits for a refusal, and checks the words of all that show.
async fn assert_refused_plainly(browser: &Browser) {
    let shown = "[...document.querySelectorAll('.fault:not(:empty)')].map(it => it.innerText)";
    browser.until(&format!("{shown}.length && !document.querySelector('[aria-busy]')")).await;
    list(&browser.value(shown).await).iter().for_each(|fault| assert_plain(text(fault)));
}

#[tokio::test]
async fn the_forms_that_change_a_planned_plate_refuse_in_portuguese() {
    let Some((browser, service, _turn)) = start("pt-BR").await else { return };
    let [oxy, thin] = [25.0, 6.0].map(|up_to| machine_with(&[(up_to, 3.0)]));
    service.put_machine("oxy", &oxy).await;
    service.put_machine("thin", &thin).await;
    let plan = service.plan(&with(quick_order(1, 400, 300), json!({"machine": "oxy"}))).await;
    let small = json!({"thickness": 10, "material": "A36", "width": 250, "height": 250});
    let small = service.post("/v1/leftovers", &small).await.json(201);
    let layout = format!("/layouts/{}", text(&layouts(&plan)[0]["id"]));

    // A machine with no row for the plate, a piece that is too small, and a plate with no parts.
    for (name, value) in [("machine", "thin"), ("stock_id", text(&small["id"])), ("machine", "")] {
        browser.open(&format!("{layout}/edit")).await;
        browser.choose(name, value).await;
        if value.is_empty() {
            browser.keys("//div[@class='stage']", "n\u{e017}").await;
        }
        assert_refused_plainly(&browser).await;
        browser.press("Salvar").await;
        browser.sees("Nada foi salvo.").await;
        assert_refused_plainly(&browser).await;
    }

    // The other machine breaks down too, while the question is open.
    browser.open("/work").await;
    browser.press("Transferir as chapas").await;
    browser.until("document.querySelector('dialog[open]')").await;
    service.put_machine("thin", &with(thin, json!({"out_of_service": true}))).await;
    browser.agree().await;
    assert_refused_plainly(&browser).await;

    // A half cut of which nothing was cut.
    browser.open(&layout).await;
    browser.unfold("Peças não cortadas").await;
    browser.click("(//details[@open]//li/button[.='+'])[1]").await;
    browser.mark_cut().await;
    assert_refused_plainly(&browser).await;
}

#[tokio::test]
async fn a_year_of_two_digits_and_a_name_of_dots_are_refused_at_their_fields() {
    let Some((browser, service, _turn)) = start("pt-BR").await else { return };
    service.pool("R-1", "2020-01-01", &[pads("a", 1, 100, 100)]).await;
    browser.open("/pool").await;
    browser.sees("Encaixar o que vence").await;
    let set = "it.value = '0027-03-01'; it.dispatchEvent(new Event('input', {bubbles: true}))";
    browser.value(&format!("(it => {{ {set} }})(document.querySelector('[name=due_by]'))")).await;
    browser.press("Encaixar o que vence").await;
    browser.sees("Entrega até: Escreva o ano com quatro dígitos.").await;

    browser.open("/plates").await;
    browser.enter("id", "..").await;
    browser.press("Salvar").await;
    browser.sees("Nome: um nome só de pontos não pode ser usado").await;
}
