//! The machines' page, and a plate's program.

use reqwest::Method;
use serde_json::json;

use crate::harness::{pads, quick_order, with};
use crate::pictures::save;
use crate::{assert_quiet, start};

#[tokio::test]
async fn a_machine_is_made_from_an_example_and_a_stale_form_overwrites_nothing() {
    let Some((browser, service, _turn)) = start("pt-BR").await else { return };
    browser.open("/machines").await;
    browser.press("Partir do exemplo de plasma").await;
    browser.enter("speed 1", "3,5").await;
    browser.press("Salvar").await;
    browser.sees("Velocidade (mm/min): deve ser em milímetros por minuto").await;
    browser.enter("speed 1", "3400").await;
    assert!(!browser.shows("deve ser em milímetros por minuto").await);
    browser.enter("kerf 1", "1,9").await;
    save(&browser, "machine-form").await;
    browser.press("Salvar").await;
    browser.sees("6200 × 2500 mm").await;

    let stored = service.get("/v1/machines/plasma").await.json(200);
    assert_eq!([&stored["by_thickness"][1]["kerf"], &stored["by_thickness"][1]["speed"]], [1.9, 3400.0]);
    browser.press("Editar").await;
    browser.enter("hourly_rate", "250").await;
    let theirs = with(stored, json!({"format": "essi"}));
    service.send(Method::PUT, "/v1/machines/plasma", &theirs).await.json(200);
    browser.press("Salvar").await;
    browser.sees("alguém alterou ou removeu a máquina").await;
    assert_eq!(service.get("/v1/machines/plasma").await.json(200), theirs);
}

#[tokio::test]
async fn the_pool_is_nested_for_a_machine_and_the_plate_plays_its_path() {
    let Some((browser, service, _turn)) = start("en-US").await else { return };
    let machine = json!({"format": "eia", "hourly_rate": 200,
        "by_thickness": [{"up_to": 25, "kerf": 2, "gap": 6, "margin": 30, "speed": 1000, "pierce_clearance": 8}]});
    service.send(Method::PUT, "/v1/machines/P1", &machine).await.json(201);
    service.send(Method::PUT, "/v1/plates/sheet", &quick_order(1, 1, 1)["plates"][0]).await.json(201);
    service.pool("PO-1", "2020-01-01", &[pads("pad", 2, 400, 930)]).await;

    browser.open("/pool").await;
    browser.click("//select[@name='machine']/option[@value='P1']").await;
    browser.press("Nest what is due").await;
    browser.sees("min on the machine").await;
    browser.sees("Cutting cost").await;

    browser.press("Show the path").await;
    browser.sees(": crop line").await;
    save(&browser, "machine-path").await;
    browser.press("Play").await;
    browser.until("document.querySelector('.player output').value.match(/^1 of .: outline$/)").await;
    let strokes = browser.value("Number(document.querySelector('.player input').max)").await;
    let program = browser.value("fetch(document.querySelector('.player a').href).then(it => it.text())").await;
    assert_eq!(program.as_str().unwrap().matches("M07").count(), strokes);

    browser.click("//select[@name='zero']/option[@value='2000,0']").await;
    browser.value("addEventListener('click', event => event.preventDefault(), {once: true})").await;
    browser.click("//div[@class='player']/a").await;
    let program = browser.value("fetch(document.querySelector('.player a').href).then(it => it.text())").await;
    assert!(program.as_str().unwrap().contains("(ZERO IS AT X 2000 Y 0"), "{program}");

    browser.press("Discard").await;
    browser.agree().await;
    browser.until("!document.querySelector('.player a')").await;
    assert_quiet(&browser).await;
}

#[tokio::test]
async fn a_plate_for_several_torches_plays_them_together_and_shows_the_time_with_one() {
    let Some((browser, service, _turn)) = start("en-US").await else { return };
    let machine = json!({"format": "linuxcnc", "torches": {"count": 4, "least_spacing": 150, "setup_s": 30},
        "by_thickness": [{"up_to": 25, "kerf": 2, "gap": 6, "margin": 15, "speed": 400}]});
    let mut order = quick_order(16, 300, 220);
    order["machine"] = machine;
    let plan = service.plan(&order).await;

    browser.open(&format!("/plans/{}", plan["id"].as_str().unwrap())).await;
    browser.sees("With one torch").await;
    browser.press("Show the path").await;
    browser.sees("Rings are starts at an edge").await;
    save(&browser, "torches-path").await;
    browser.press("Play").await;
    browser.until("/torches, [\\d.]+ mm apart$/.test(document.querySelector('.player output').value)").await;
    assert_quiet(&browser).await;
}
