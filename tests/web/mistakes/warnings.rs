//! What the pages say of parts that are left out or unfinished, and of what stands in an action's way.

use serde_json::json;

use crate::harness::{clearances_of, layouts, machine_with, pads, quick_order, text, with};
use crate::{assert_quiet, start};

#[tokio::test]
async fn the_pool_s_form_sends_only_typed_clearances_and_the_plan_says_why_parts_are_left_out() {
    let Some((browser, service, _turn)) = start("pt-BR").await else { return };
    service.put_machine("oxy", &machine_with(&[(12.0, 3.0)])).await;
    service.receive(1, json!({})).await;
    service.receive(1, json!({"thickness": 40})).await;
    let of = |id: &str, thickness: u32| with(pads(id, 1, 400, 930), json!({"thickness": thickness}));
    service.pool("PO-1", "2020-01-01", &[of("thin", 10), of("thick", 40), of("rare", 8)]).await;

    browser.open("/pool").await;
    browser.click("//select[@name='machine']/option[@value='oxy']").await;
    browser.click("//summary[contains(., 'Folgas diferentes')]").await;
    browser.enter("margin", "25").await;
    browser.press("Encaixar o que vence").await;
    browser.sees("thick: a máquina não tem linha para a sua espessura").await;
    browser.sees("rare: não há chapa da sua espessura e material").await;

    let plan = service.read("plans", &service.all("/v1/plans").await[0]["id"]).await;
    let nested = plan["groups"].as_array().unwrap().iter().find(|group| group["thickness"] == 10.0).unwrap();
    assert_eq!(clearances_of(nested), [3.0, 8.0, 25.0]);
}

#[tokio::test]
async fn an_order_and_its_plan_show_their_warnings_and_the_holes_to_drill() {
    let Some((browser, service, _turn)) = start("en-US").await else { return };
    let mut order = with(quick_order(2, 400, 300), json!({"machine": machine_with(&[(25.0, 3.0)])}));
    order["items"][0]["holes"] = json!([[[100, 100, 1], [110, 100, 1]]]);
    order["items"][0]["notes"] = json!(["bevel the long edge by hand"]);
    let plan = service.plan(&order).await;

    for page in [format!("/plans/{}", text(&plan["id"])), format!("/orders/{}", text(&plan["order_id"]))] {
        browser.open(&page).await;
        browser.sees("bevel the long edge by hand").await;
        browser.sees("Holes to drill: 1").await;
    }
    assert_quiet(&browser).await;

    browser.press("Edit").await;
    browser.enter("quantity", "1").await;
    browser.press("Save").await;
    let plate = text(&layouts(&plan)[0]["id"]);
    browser.until(&format!("document.querySelector('.notice.fault a[href$=\"{plate}\"]')")).await;
}

#[tokio::test]
async fn a_pool_order_that_no_steel_can_serve_is_sent_only_after_a_warning() {
    let Some((browser, service, _turn)) = start("pt-BR").await else { return };
    service.receive(1, json!({})).await;
    browser.open("/orders/new").await;
    browser.click("//input[@name='pool']").await;
    browser.press("Adicionar retângulo").await;
    for (name, value) in [("id", "BASE"), ("material", "A36"), ("width", "2500"), ("height", "200")] {
        browser.enter(name, value).await;
    }

    for (thickness, warning) in [("100", "nem o estoque nem o catálogo têm 100"), ("10", "maior que todas as chapas")]
    {
        browser.enter("thickness", thickness).await;
        browser.press("Enviar pedido").await;
        browser.until(&format!("document.querySelector('dialog').innerText.includes('{warning}')")).await;
        browser.press("Voltar").await;
    }
    assert!(service.all("/v1/orders").await.is_empty());

    browser.enter("width", "1900").await;
    browser.press("Enviar pedido").await;
    browser.sees("Alterar o pedido").await;
}

#[tokio::test]
async fn the_order_form_s_empty_clearances_are_the_machine_s_or_else_starting_values() {
    let Some((browser, service, _turn)) = start("pt-BR").await else { return };
    service.put_machine("oxy", &machine_with(&[(50.0, 4.0)])).await;
    service.receive(2, json!({"thickness": 50})).await;
    let mut settled = Vec::new();
    for machine in ["oxy", ""] {
        browser.open("/orders/new").await;
        browser.press("Adicionar retângulo").await;
        for (name, value) in [("thickness", "50"), ("material", "A36"), ("width", "400"), ("height", "300")] {
            browser.enter(name, value).await;
        }
        browser.enter("time_limit_s", "1").await;
        browser.choose("machine", machine).await;
        browser.press("Enviar pedido").await;
        browser.until_planned().await;
        let plan = service.read("plans", &service.all("/v1/plans").await[0]["id"]).await;
        assert_eq!(layouts(&plan)[0]["ready"], true);
        settled.push(clearances_of(&plan["groups"][0]));
    }
    assert_eq!(settled, [[4.0, 9.0, 10.0], [3.0, 13.0, 20.0]]);

    browser.open("/orders/new").await;
    browser.enter("kerf", "3").await;
    browser.until("document.querySelector('[name=margin]').placeholder === '0'").await;
}

#[tokio::test]
async fn a_plate_that_is_too_long_for_the_bed_is_split_from_the_plan_and_serves_it() {
    let Some((browser, service, _turn)) = start("pt-BR").await else { return };
    let bed = json!({"bed": {"width": 2000, "height": 1000}});
    service.put_machine("small", &with(machine_with(&[(20.0, 2.0)]), bed)).await;
    let size = json!({"thickness": 10, "material": "A36", "width": 2000, "height": 1000});
    service.post("/v1/plates/A36-10", &size).await.json(201);
    service.receive(1, json!({"width": 4500})).await;
    let plan = service.plan(&with(quick_order(1, 400, 300), json!({"machine": "small", "plates": null}))).await;

    browser.open(&format!("/plans/{}", text(&plan["id"]))).await;
    browser.press("Dividir uma chapa").await;
    browser.agree().await;
    browser.sees("Agora são duas partes").await;
    browser.until("!document.body.innerText.includes('Dividir uma chapa')").await;
    assert_eq!(service.read("layouts", &layouts(&plan)[0]["id"]).await["ready"], true);
    assert_quiet(&browser).await;
}

#[tokio::test]
async fn a_scrapped_leftover_that_keeps_a_cut_from_being_taken_back_is_a_link() {
    let Some((browser, service, _turn)) = start("pt-BR").await else { return };
    let plan = service.plan(&quick_order(1, 400, 300)).await;
    let cut = service.cut(layouts(&plan)[0], json!({})).await.json(200);
    service.act("leftovers", &cut["leftovers"][0]["id"], "scrap").await.json(200);

    browser.open(&format!("/plans/{}", text(&plan["id"]))).await;
    browser.unfold("Corrigir o corte").await;
    browser.click("//details/form[last()]/button[not(contains(@class, 'wide'))]").await;
    browser.agree().await;
    browser.click("//*[contains(@class, 'fault')]//a[contains(., 'Item de estoque')]").await;
    browser.sees("Voltar ao estoque").await;
}
