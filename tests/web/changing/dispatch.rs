//! Several machines, steel that is not anybody's to take, and plates to buy.

use serde_json::json;

use crate::harness::{layouts, list, machine_with, pads, path, quick_order, text, with};
use crate::pictures::save;
use crate::{assert_quiet, start};

#[tokio::test]
async fn one_press_nests_each_grade_on_its_machine_and_the_work_list_sums_the_hours() {
    let Some((browser, service, _turn)) = start("pt-BR").await else { return };
    service.put_machine("oxy", &machine_with(&[(50.0, 4.0)])).await;
    service.put_machine("plasma", &machine_with(&[(20.0, 2.0)])).await;
    for (name, thickness) in [("thin", 10), ("thick", 40)] {
        service.receive(1, json!({"thickness": thickness})).await;
        service.pool_one(with(pads(name, 1, 400, 300), json!({"thickness": thickness})), json!({})).await;
    }

    browser.open("/pool").await;
    browser.sees("plasma, senão oxy").await;
    assert_eq!(browser.value("document.querySelector('[name=kerf]').placeholder").await, "da máquina");
    browser.click("//form[.//input[@name='due_by']]//button[@class='primary']").await;
    browser.until_planned().await;
    let plan = service.plan_of(&service.all("/v1/jobs").await[0]).await;
    let mut stations: Vec<_> =
        list(&plan["groups"]).iter().map(|group| format!("{} {}", group["thickness"], group["machine"])).collect();
    stations.sort();
    assert_eq!(stations, [r#"10.0 "plasma""#, r#"40.0 "oxy""#]);

    browser.open("/work").await;
    browser.until("[...document.querySelectorAll('.hours')].filter(it => /Até hoje\\s+\\d min/i.test(it.innerText)).length === 2").await;
    save(&browser, "work-hours").await;
    assert_quiet(&browser).await;
}

#[tokio::test]
async fn a_customer_s_plate_is_received_and_held_and_a_label_shows_the_owner_and_the_rolling_direction() {
    let Some((browser, service, _turn)) = start("pt-BR").await else { return };
    browser.open("/new-plates").await;
    browser.press("Receber chapas").await;
    browser.unfold("Dono, bloqueio e laminação").await;
    for (name, value) in [("thickness", "10"), ("width", "2000"), ("height", "1000"), ("owner", "Caldeiraria Sul")] {
        browser.enter(name, value).await;
    }
    browser.choose("rolling_direction", "y").await;
    browser.press("Adicionar ao estoque").await;
    browser.sees("Pertence a Caldeiraria Sul").await;

    browser.press("Editar").await;
    browser.unfold("Dono, bloqueio e laminação").await;
    browser.click("//input[@name='held']").await;
    save(&browser, "usage").await;
    browser.press("Aplicar").await;
    browser.sees("Uso bloqueado").await;
    let plate = service.all("/v1/stock").await.remove(0);
    assert_eq!(
        json!([plate["owner"], plate["held"], plate["rolling_direction"]]),
        json!(["Caldeiraria Sul", true, "y"])
    );

    let leftover = json!({"thickness": 10, "material": "A36", "width": 900, "height": 500, "owner": "Caldeiraria Sul"});
    let leftover = service.post("/v1/leftovers", &leftover).await.json(201);
    browser.open(&format!("/stock/{}", text(&leftover["id"]))).await;
    browser.unfold("Dono, bloqueio e laminação").await;
    browser.choose("rolling_direction", "x").await;
    browser.press("Aplicar").await;
    browser.until("document.querySelector('.label').innerText.match(/↔[^]*Caldeiraria Sul/)").await;
    save(&browser, "label-owner").await;
    assert_quiet(&browser).await;
}

#[tokio::test]
async fn a_part_is_ordered_with_an_allowance_and_along_the_rolling_direction() {
    let Some((browser, service, _turn)) = start("pt-BR").await else { return };
    browser.open("/orders/new").await;
    browser.press("Adicionar retângulo").await;
    browser.unfold("Dobra ou usinagem").await;
    for (name, value) in [("thickness", "10"), ("width", "200"), ("height", "700"), ("allowance", "2,5")] {
        browser.enter(name, value).await;
    }
    browser.choose("rolling", "y").await;
    save(&browser, "order-processing").await;
    browser.click("//button[@type='submit'][contains(@class, 'primary')]").await;
    browser.until_planned().await;

    let plan = service.plan_of(&service.all("/v1/jobs").await[0]).await;
    let item = &service.read("orders", &plan["order_id"]).await["items"][0];
    assert_eq!([&item["allowance"], &item["rolling"]], [&json!(2.5), &json!("y")]);
    assert!([90.0, 270.0].contains(&layouts(&plan)[0]["placements"][0]["rotation"].as_f64().unwrap()));
    assert_quiet(&browser).await;
}

#[tokio::test]
async fn a_quote_says_what_to_buy_is_quoted_again_and_goes_to_the_pool() {
    let Some((browser, service, _turn)) = start("pt-BR").await else { return };
    service.receive(1, json!({})).await;
    let quote = service.plan(&with(quick_order(3, 1500, 900), json!({"quote": true}))).await;
    let page = format!("/plans/{}", text(&quote["id"]));
    browser.open(&page).await;
    browser.until("document.body.innerText.match(/Chapas a comprar[^]*2000 × 1000 mm\\s+2\\s+314/)").await;
    save(&browser, "purchases").await;

    let line = format!("/v1/orders/{}/lines/pad", text(&quote["order_id"]));
    service.patch(&line, json!({"quantity": 4})).await.json(200);
    browser.press("Abrir o pedido").await;
    browser.press("Orçar de novo").await;
    browser.until("document.body.innerText.match(/Chapas a comprar[^]*2000 × 1000 mm\\s+3\\s+471/)").await;

    browser.open(&page).await;
    browser.press("Aceitar e enviar à carteira").await;
    browser.sees("Acrescentar ou revisar peças").await;
    assert_eq!(service.standing(&quote["order_id"]).await, ("waiting".into(), [4, 0, 0, 0]));
    assert_eq!(service.get(&path("plans", &quote)).await.json(200)["status"], "quote");
    assert_quiet(&browser).await;
}

#[tokio::test]
async fn the_order_form_allows_common_lines_and_keeps_one_part_out_of_them() {
    let Some((browser, service, _turn)) = start("pt-BR").await else { return };
    service.put_machine("oxy", &machine_with(&[(25.0, 3.0)])).await;
    service.receive(1, json!({})).await;
    browser.open("/orders/new").await;
    browser.press("Adicionar retângulo").await;
    for (name, value) in [("thickness", "10"), ("material", "A36"), ("width", "400"), ("height", "300")] {
        browser.enter(name, value).await;
    }
    browser.unfold("Dobra ou usinagem").await;
    browser.click("//input[@name='ownCut']").await;
    browser.enter("time_limit_s", "1").await;
    browser.choose("machine", "oxy").await;
    browser.choose("common_line", "yes").await;
    save(&browser, "order-common-lines").await;
    browser.press("Enviar pedido").await;
    browser.until_planned().await;

    let plan = service.read("plans", &service.all("/v1/plans").await[0]["id"]).await;
    assert_eq!(plan["groups"][0]["common_line"], true);
    assert_eq!(service.read("orders", &plan["order_id"]).await["items"][0]["common_line"], false);
}
