//! The planner's first day, parts that wait out of sight, and refusals that must stay in sight.

use serde_json::json;

use crate::harness::{layouts, machine_with, pads, quick_order, slow_order, text, with};
use crate::pictures::save;
use crate::start;

#[tokio::test]
async fn the_first_page_leads_through_the_set_up() {
    let Some((browser, service, _turn)) = start("pt-BR").await else { return };
    service.put_machine("oxy", &machine_with(&[(25.0, 3.0)])).await;
    browser.open("/").await;
    let steps = "[...document.querySelectorAll('.set-up li')].map(it => it.querySelector('.good') ? 'done' : 'open')";
    browser.until(&format!("String({steps}) === 'done,open,open,open,open'")).await;
    save(&browser, "first-day").await;
    browser.press("Dê entrada nas chapas que você tem").await;
    browser.sees("Receber chapas").await;
}

#[tokio::test]
async fn the_parts_of_a_cancelled_job_are_found_from_the_job_and_the_pool_and_can_take_another_steel() {
    let Some((browser, service, _turn)) = start("pt-BR").await else { return };
    let job = service.order(&with(slow_order(3600), json!({"reference": "R-7"}))).await;
    service.act("jobs", &job["id"], "cancel").await.json(200);

    browser.open("/pool").await;
    browser.until("document.querySelector('.notice.line').innerText.match(/fora da carteira[^]*R-7/)").await;
    browser.open(&format!("/jobs/{}", text(&job["id"]))).await;
    browser.press("Abrir o pedido").await;

    browser.press("Editar").await;
    browser.unfold("Cortar de outro aço as peças em espera").await;
    browser.enter("thickness", "12,5").await;
    browser.press("Salvar").await;
    browser.sees("cortar de 12,5\u{a0}mm A36").await;
    assert_eq!(service.lines(&job["order_id"]).await[4]["cut_as"], json!({"thickness": 12.5}));

    service.act("orders", &job["order_id"], "cancel").await.json(200);
    browser.sees("Retiradas").await;
}

#[tokio::test]
async fn a_refusal_outlives_the_redraw_that_takes_its_button_away() {
    let Some((browser, service, _turn)) = start("pt-BR").await else { return };
    let plan = service.plan(&quick_order(1, 400, 300)).await;
    browser.open(&format!("/plans/{}", text(&plan["id"]))).await;
    browser.press("Desistir desta chapa").await;
    browser.until("document.querySelector('dialog[open]')").await;
    service.cut(layouts(&plan)[0], json!({})).await.json(200);
    browser.agree().await;

    browser.sees("Corrigir o corte").await;
    browser.until("document.querySelector('.answer.fault').innerText.includes('cortad')").await;
}

#[tokio::test]
async fn a_draft_of_a_machine_is_not_laid_over_another_version_of_it() {
    let Some((browser, service, _turn)) = start("pt-BR").await else { return };
    service.put_machine("oxy", &machine_with(&[(10.0, 2.0), (25.0, 3.0)])).await;
    browser.open("/machines").await;
    browser.press("Editar").await;
    browser.enter("kerf 0", "1,5").await;

    service.put_machine("oxy", &machine_with(&[(25.0, 3.0)])).await;
    browser.open("/machines").await;
    browser.press("Editar").await;
    browser.until("document.querySelector('[name=\"kerf 0\"]')").await;
    assert_eq!(browser.value("document.querySelector('[name=\"kerf 0\"]').value").await, "3");
}

#[tokio::test]
async fn a_long_customer_stays_on_a_phone_s_page() {
    let Some((browser, service, _turn)) = start("pt-BR").await else { return };
    let order = service.pool_one(pads("a", 1, 100, 100), json!({"customer": "Metalúrgica".repeat(12)})).await;
    browser.resize(375, 800).await;
    browser.open(&format!("/orders/{}", text(&order["id"]))).await;
    browser.sees("Metalúrgica").await;
    assert_eq!(browser.value("document.documentElement.scrollWidth > innerWidth").await, false);
}

#[tokio::test]
async fn a_day_s_list_shows_its_customers_has_a_date_for_each_row_and_can_be_quoted() {
    let Some((browser, service, _turn)) = start("pt-BR").await else { return };
    let list = tempfile::NamedTempFile::with_suffix(".csv").unwrap();
    let rows = "Pedido;Cliente;Entrega;Pos;Qtd;Espessura;Largura;Comprimento
OP-1;Alfa;13/04/2020;BASE;1;10;300;300
OP-2;Beta;;BASE;1;10;200;200\n";
    std::fs::write(&list, rows).unwrap();
    browser.open("/orders/new").await;
    browser.click("//input[@name='pool']").await;
    browser.keys("//input[@type='file']", list.path().to_str().unwrap()).await;
    let fields = "[...document.querySelectorAll('.part :is([name=customer], [name=due])')].map(it => it.value)";
    browser.until(&format!("String({fields}) === 'Alfa,2020-04-13,Beta,'")).await;

    browser.click("(//button[@type='submit'])[last()]").await;
    browser.until_planned().await;
    assert_eq!(service.all("/v1/plans").await[0]["status"], "quote");
}

#[tokio::test]
async fn the_pool_s_form_says_what_applies_and_takes_a_reference_and_a_time() {
    let Some((browser, service, _turn)) = start("pt-BR").await else { return };
    service.receive(1, json!({})).await;
    service.pool_one(pads("a", 1, 400, 300), json!({})).await;
    browser.open("/pool").await;
    browser.unfold("Referência, tempo e retalhos").await;
    assert_eq!(browser.value("document.querySelector('[name=kerf]').placeholder").await, "como no pedido");
    browser.enter("reference", "Terça").await;
    browser.enter("time_limit_s", "1").await;
    browser.click("//form[.//input[@name='due_by']]//button[@class='primary']").await;
    browser
        .until("location.pathname.startsWith('/plans/') && document.querySelector('h1').innerText === 'Terça'")
        .await;
}

#[tokio::test]
async fn on_a_phone_the_menu_and_the_downloads_leave_the_first_screen_to_the_plate() {
    let Some((browser, service, _turn)) = start("pt-BR").await else { return };
    let plan = service.plan(&quick_order(1, 400, 300)).await;
    browser.resize(390, 844).await;
    browser.open(&format!("/plans/{}", text(&plan["id"]))).await;
    browser.sees("Marcar como cortada").await;
    assert_eq!(browser.value("document.querySelector('.report').getBoundingClientRect().top < 844 / 4").await, true);

    browser.press("Arquivos").await;
    browser.sees("Relatório (PDF)").await;
    browser.press("Menu").await;
    save(&browser, "phone-unfolded").await;
    browser.press("Fila de corte").await;
    browser.sees("Chapas a cortar").await;
}
