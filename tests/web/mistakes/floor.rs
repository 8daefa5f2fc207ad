//! The floor takes another plate, cuts for a cancelled order, scans a reprinted paper and sorts its parts.

use serde_json::json;

use crate::harness::{layouts, pads, path, quick_order, text};
use crate::pictures::save;
use crate::start;

#[tokio::test]
async fn the_heat_follows_the_chosen_plate_and_a_cut_is_corrected_to_another_steel() {
    let Some((browser, service, _turn)) = start("pt-BR").await else { return };
    service.receive(1, json!({"heat_number": "H-1"})).await;
    let plan = service.plan(&quick_order(1, 400, 300)).await;
    let layout = path("layouts", layouts(&plan)[0]);
    let larger = service.receive(1, json!({"width": 2010})).await.remove(0);
    let thicker = service.receive(1, json!({"thickness": 12.5, "heat_number": "H-9"})).await.remove(0);

    browser.open(&format!("/plans/{}", text(&plan["id"]))).await;
    browser.sees("2010 × 1000 mm").await;
    assert!(browser.value("document.querySelector('[name=heat_number]').offsetParent").await.is_null());
    browser.click("//select[@name='stock_id']/option[contains(., '2010')]").await;
    browser.enter("heat_number", "H-2").await;
    browser.mark_cut().await;
    browser.sees("um usuário sem chave").await;
    let cut = service.get(&layout).await.json(200);
    assert_eq!([&cut["plate"]["stock_id"], &cut["heat_number"]], [&larger["id"], &json!("H-2")]);

    browser.unfold("Corrigir o corte").await;
    browser.enter("certificate", "C-7").await;
    browser.unfold("Foi cortada outra chapa ou retalho").await;
    browser.enter("piece_query", "H-9").await;
    browser.sees("12,5\u{a0}mm A36 · H-9").await;
    save(&browser, "cut-correction").await;
    browser.press("Salvar").await;
    browser.agree().await;
    browser.sees("Foi cortada de 12,5\u{a0}mm A36, e estava planejada para 10\u{a0}mm A36.").await;
    let cut = service.get(&layout).await.json(200);
    assert_eq!([&cut["plate"]["stock_id"], &cut["certificate"]], [&thicker["id"], &json!("C-7")]);

    browser.open(&format!("/orders/{}", text(&plan["order_id"]))).await;
    browser.sees("pedido como 10\u{a0}mm A36").await;
}

#[tokio::test]
async fn a_cancelled_order_is_marked_before_its_parts_are_cut_and_the_picture_is_coloured_by_order() {
    let Some((browser, service, _turn)) = start("pt-BR").await else { return };
    let gone = service.pool_one(pads("a", 2, 400, 300), json!({"reference": "R-1", "customer": "Alfa"})).await;
    service.pool_one(pads("b", 2, 300, 300), json!({"reference": "R-2", "customer": "Beta"})).await;
    service.nest(json!({})).await;
    service.act("orders", &gone["id"], "cancel").await.json(200);

    browser.open("/work").await;
    browser.until("document.querySelector('.order').innerText.match(/R-1\\s+Alfa\\s+Cancelado/)").await;
    browser.press("Chapa 1").await;
    browser.sees("Estas peças são de um pedido cancelado: R-1/a.").await;
    browser.until("document.querySelector('.orders').innerText.includes('R-2 · Beta')").await;

    browser.press("Cores por pedido").await;
    browser.until("document.querySelector('.legend').innerText.includes('R-1 · Alfa')").await;
    save(&browser, "plan-by-order").await;
    browser.press("Marcar como cortada").await;
    browser.until("document.querySelector('dialog').innerText.includes('pedido cancelado')").await;
}

#[tokio::test]
async fn the_code_of_a_reprinted_paper_leads_on_to_the_next_plate_to_cut() {
    let Some((browser, service, _turn)) = start("pt-BR").await else { return };
    let plan = service.plan(&quick_order(3, 1900, 900)).await;
    for layout in &layouts(&plan)[..2] {
        service.cut(layout, json!({})).await.json(200);
    }
    browser.open(&format!("/layouts/{}", text(&layouts(&plan)[1]["id"]))).await;
    browser.sees("Chapa 3 de 3").await;
}

#[tokio::test]
async fn help_leads_to_the_guide_of_the_table_or_of_the_yard_in_portuguese() {
    let Some((browser, _service, _turn)) = start("pt-BR").await else { return };
    browser.resize(390, 844).await;
    for (page, words, name) in [("/work", "Quando algo dá errado", "floor"), ("/stock", "Guardar um retalho", "yard")]
    {
        browser.open(page).await;
        browser.press("Menu").await;
        browser.press("Ajuda").await;
        browser.sees(words).await;
        browser.until("document.querySelector('main img').naturalWidth").await;
        assert_eq!(browser.value("document.documentElement.scrollWidth > innerWidth").await, false);
        crate::pictures::save(&browser, &format!("guide-{name}")).await;
    }
    browser.press("In English").await;
    browser.sees("Put a leftover away").await;
    crate::assert_quiet(&browser).await;
}
