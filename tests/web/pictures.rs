//! Run by hand, with `--ignored`: screenshots of every page, and the speed of a large plan.

use std::time::Duration;

use reqwest::Method;
use serde_json::{Value, json};

use crate::browser::Browser;
use crate::harness::{layouts, list, pads, path, quick_order, slow_order, text, with};
use crate::{start, upload};

const SCREENS: [(&str, u32, u32); 3] = [("desktop", 1360, 872), ("tablet", 820, 1180), ("phone", 375, 1400)];

pub fn write(name: &str, bytes: &[u8]) {
    std::fs::write(format!("{}/{name}", env!("CARGO_TARGET_TMPDIR")), bytes).unwrap();
}

pub async fn save(browser: &Browser, name: &str) {
    write(&format!("{name}.png"), &browser.screenshot().await);
}

/// Writes the page at each screen size into `target/tmp`, and checks that it never scrolls sideways.
async fn photograph(browser: &Browser, name: &str) {
    for (screen, width, height) in SCREENS {
        browser.resize(width, height).await;
        tokio::time::sleep(Duration::from_millis(500)).await;
        save(browser, &format!("{name}-{screen}")).await;
        assert_eq!(
            browser.value("document.documentElement.scrollWidth > innerWidth").await,
            false,
            "{name} on a {screen}"
        );
    }
}

#[tokio::test]
#[ignore = "writes screenshots"]
async fn screenshots() {
    let language = std::env::var("PLATENEST_SCREENSHOT_LANGUAGE").unwrap_or_else(|_| "en-US".to_owned());
    let (browser, service, _turn) = start(&language).await.expect("a browser");
    let visit = async |path: &str, name: &str| {
        browser.open(path).await;
        browser.until("document.querySelector('h1')").await;
        photograph(&browser, name).await;
    };
    visit("/", "welcome").await;
    let example: Value = serde_json::from_str(include_str!("../../examples/order.json")).unwrap();
    let plan = service.plan(&example).await;
    visit(&format!("/plans/{}", text(&plan["id"])), "plan").await;
    for layout in layouts(&plan) {
        service
            .post(&format!("/v1/layouts/{}/cut", text(&layout["id"])), &json!({"heat_number": "H-20417"}))
            .await
            .json(200);
    }
    visit("/stock", "stock").await;
    visit(&format!("/stock/{}", text(&service.all("/v1/leftovers").await[0]["id"])), "leftover").await;
    service.send(Method::PUT, "/v1/plates/S275-10", &example["plates"][0]).await;
    visit("/plates", "catalogue").await;
    service.plan(&with(quick_order(2, 5000, 50), json!({"reference": "Stringers", "quote": true}))).await;
    let job = service.order(&with(slow_order(60), json!({"reference": "Hopper gussets"}))).await;
    visit("/", "jobs").await;
    visit(&format!("/jobs/{}", text(&job["id"])), "job").await;
    service.act("jobs", &job["id"], "cancel").await;
    browser.open("/orders/new").await;
    upload(&browser, &["drawings/bracket.dxf", "drawings/base-plate.nc1"]).await;
    browser.until("document.querySelectorAll('.part').length === 2").await;
    browser.click("//section[1]/div[@class='actions']/button[2]").await;
    browser.click("//button[@type='submit'][@class='primary']").await;
    browser.until("document.querySelector('.remark')").await;
    browser.value("scrollTo(0, 0)").await;
    photograph(&browser, "order").await;
    browser.value("scrollTo(0, 9999)").await;
    photograph(&browser, "order-end").await;
    service.key("shop").await;
    tokio::time::sleep(Duration::from_secs(3)).await;
    visit("/sign-in", "sign-in").await;
}

/// Pans by one key press a frame, and gives the median and the longest frame in milliseconds.
const PAN: &str = "(async () => {
    const [stage, frames] = [document.querySelector('.stage'), []];
    let last = await new Promise(requestAnimationFrame);
    for (let step = 0; step < 120; step++) {
        stage.dispatchEvent(new KeyboardEvent('keydown', {key: step % 8 < 4 ? 'ArrowLeft' : 'ArrowRight'}));
        const now = await new Promise(requestAnimationFrame);
        frames.push(now - last);
        last = now;
    }
    frames.sort((a, b) => a - b);
    return [frames[60], frames[119]].map(Math.round);
})()";

#[tokio::test]
#[ignore = "measures time"]
async fn speed_of_a_plan_with_5000_parts_on_one_plate() {
    let (browser, service, _turn) = start("en-US").await.expect("a browser");
    let mut order = quick_order(5_000, 18, 18);
    order["items"][0]["holes"] = json!([[[5, 9, 1], [13, 9, 1]]]);
    let plan = service.plan(&order).await;
    browser.open("/").await;
    for _ in 0..3 {
        browser.open(&format!("/plans/{}", text(&plan["id"]))).await;
        browser.until("document.querySelector('.ruler')?.textContent").await;
        let painted =
            "new Promise(done => requestAnimationFrame(() => setTimeout(() => done(Math.round(performance.now())))))";
        println!(
            "opens in {} ms; median and longest frame {} ms",
            browser.value(painted).await,
            browser.value(PAN).await
        );
    }
    photograph(&browser, "large-plan").await;
}

#[tokio::test]
#[ignore = "writes screenshots"]
async fn screenshots_of_the_pool_and_the_stock() {
    let language = std::env::var("PLATENEST_SCREENSHOT_LANGUAGE").unwrap_or_else(|_| "en-US".to_owned());
    let (browser, service, _turn) = start(&language).await.expect("a browser");
    let steel = json!({"heat_number": "H-20417", "certificate": "C-501", "location": "bay 2", "price_per_kg": 6.2});
    service.receive(2, steel).await;
    let mut orders = Vec::new();
    for (number, due) in ["2026-03-02", "2026-03-02", "2099-03-09"].into_iter().enumerate() {
        let items = [pads("P1", 7, 600, 450), pads(&format!("lug-{number}"), 9, 150, 200)];
        let order = json!({"pool": true, "reference": format!("PO-104{number}"), "customer": "Metalúrgica Sul", "due": due, "items": items});
        orders.push(service.post("/v1/orders", &order).await.json(201));
    }

    let request = json!({"due_by": "2026-03-02", "fill": false, "cutting": {"gap": 5}});
    let quote = service.nest(with(request.clone(), json!({"quote": true}))).await;
    let plan = service.nest(request).await;
    service.cut(layouts(&plan)[0], json!({"rejected": [1]})).await.json(200);
    let (order, plan) = (format!("/orders/{}", text(&orders[0]["id"])), format!("/plans/{}", text(&plan["id"])));
    let quote = format!("/plans/{}/report.pdf", text(&quote["id"]));
    for (path, name) in
        [(quote, "quote"), (format!("{plan}/report.pdf"), "batch"), (format!("{order}/heats.pdf"), "heats")]
    {
        write(&format!("{name}.pdf"), &service.get(&format!("/v1{path}")).await.body);
    }

    for (path, name) in [
        ("/pool", "pool"),
        (&order, "lines"),
        (&plan, "batch"),
        ("/work", "work"),
        ("/new-plates", "new-plates"),
        ("/yield", "yield"),
        ("/plates", "equivalents"),
        ("/orders/new", "form"),
    ] {
        browser.open(path).await;
        browser.until("document.querySelector('h1')").await;
        photograph(&browser, name).await;
    }
}

/// Writes the pictures in `docs/` anew.
#[tokio::test]
#[ignore = "writes screenshots"]
async fn pictures_of_the_docs() {
    for (language, ending, place) in [("en-US", "", "bay 2"), ("pt-BR", ".pt-BR", "Pátio 2")] {
        let (browser, service, _turn) = start(language).await.expect("a browser");
        let shoot = async |path: &str, (width, height), file: String| {
            browser.resize(width, height).await;
            browser.open(path).await;
            browser.until("document.querySelector('h1')").await;
            tokio::time::sleep(Duration::from_secs(2)).await;
            std::fs::write(format!("{}/docs/{file}", env!("CARGO_MANIFEST_DIR")), browser.screenshot().await).unwrap();
        };

        let example: Value = serde_json::from_str(include_str!("../../examples/order.json")).unwrap();
        let plasma: Value = serde_json::from_str(include_str!("../../examples/machines/plasma.json")).unwrap();
        service.put_machine("plasma", &with(plasma, json!({"marker": true}))).await;
        for plate in list(&example["plates"]) {
            let mut delivery = json!({"heat_number": "H-20417", "location": place, "price_per_kg": 6.2});
            for name in ["thickness", "material", "width", "height"] {
                delivery[name] = plate[name].clone();
            }
            service.receive(3, delivery).await;
        }
        let plan = service.plan(&with(example, json!({"machine": "plasma", "solver": {"time_limit_s": 10}}))).await;
        let page = format!("/plans/{}", text(&plan["id"]));
        if ending.is_empty() {
            shoot(&page, (1360, 872), "images/plan-page.png".into()).await;
        }
        shoot(&page, (390, 500), format!("guides/images/floor{ending}.png")).await;

        for layout in layouts(&plan) {
            service.cut(layout, json!({})).await.json(200);
        }
        let leftover = service.all("/v1/leftovers").await.remove(0);
        service.patch(&path("leftovers", &leftover), json!({"location": place})).await.json(200);
        shoot(&format!("/stock/{}", text(&leftover["id"])), (390, 362), format!("guides/images/yard{ending}.png"))
            .await;
    }
}
