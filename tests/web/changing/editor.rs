//! A planned plate changes: by mouse, touch and keyboard, by a move to another machine, and by a stop halfway.

use serde_json::{Value, json};

use crate::browser::Browser;
use crate::harness::{Service, layouts, list, machine_with, number, pads, quick_order, text, with};
use crate::pictures::save;
use crate::{assert_quiet, start};

const PLATE: [f64; 2] = [2000.0, 1000.0];
const STAGE: &str = "//div[@class='stage']";
// WebDriver's codes for keys. A modifier stays down until `RELEASE`.
const RELEASE: char = '\u{e000}';
const SHIFT: char = '\u{e008}';
const CONTROL: char = '\u{e009}';
const RIGHT: char = '\u{e014}';
const DOWN: char = '\u{e015}';
const DELETE: char = '\u{e017}';

/// Plans two pads of 400 × 300, 8 mm apart and 10 mm from the edge, one above the other. Opens their editor.
async fn edit_two_pads(browser: &Browser, service: &Service, changes: Value) -> Value {
    let mut order = with(quick_order(2, 400, 300), json!({"cutting": {"kerf": 3, "gap": 5, "margin": 10}}));
    order["items"][0] = with(order["items"][0].clone(), with(json!({"rotations": [0]}), changes));
    let plan = service.plan(&order).await;
    browser.open(&format!("/plans/{}", text(&plan["id"]))).await;
    browser.click("//a[contains(@href, '/edit')]").await;
    browser.until("document.querySelector('.editor .facts')").await;
    layouts(&plan)[0].clone()
}

/// Saves, and gives the successor.
async fn saved(browser: &Browser, service: &Service, layout: &Value) -> Value {
    browser.click("//div[@class='heading']//button[@class='primary']").await;
    browser.until_planned().await;
    service.read("layouts", &service.read("layouts", &layout["id"]).await["replaced_by"]).await
}

/// The origins of a layout's parts, to a tenth of a millimetre, from the left.
fn origins(layout: &Value) -> Vec<[f64; 2]> {
    let origin = |placement: &Value| ["x", "y"].map(|axis| (number(&placement[axis]) * 10.0).round() / 10.0);
    let mut origins: Vec<_> = list(&layout["placements"]).iter().map(origin).collect();
    origins.sort_by(|a, b| a.partial_cmp(b).unwrap());
    origins
}

#[tokio::test]
async fn a_part_that_is_dragged_by_mouse_or_by_touch_slides_to_contact_at_the_true_spacing() {
    let Some((browser, service, _turn)) = start("pt-BR").await else { return };
    for pointer in ["mouse", "touch"] {
        let layout = edit_two_pads(&browser, &service, json!({})).await;
        assert_eq!(origins(&layout), [[10.0, 10.0], [10.0, 318.0]]);

        // Out to the free side, down past the plate's edge, and back into the other part.
        let path = [[200.0, 470.0], [1200.0, 470.0], [1200.0, 40.0], [300.0, 40.0]];
        browser.drag_on_plate(pointer, PLATE, &path).await;
        browser.until("!document.querySelector('.editor [aria-busy]')").await;
        save(&browser, "editor").await;
        assert_eq!(service.read("layouts", &layout["id"]).await["status"], "planned");

        let successor = saved(&browser, &service, &layout).await;
        assert_eq!(origins(&successor), [[10.0, 10.0], [418.0, 10.0]], "{pointer}");

        browser.open(&format!("/layouts/{}", text(&layout["id"]))).await;
        browser.sees("Esta chapa foi substituída.").await;
        browser.press("Abrir a nova chapa").await;
        browser.until(&format!("location.hash === '#{}'", text(&successor["id"]))).await;
        service.act("plans", &successor["plan_id"], "discard").await.json(200);
    }
    assert_quiet(&browser).await;
}

#[tokio::test]
async fn the_keys_move_turn_and_remove_parts_a_waiting_one_is_added_and_each_step_can_be_undone() {
    let Some((browser, service, _turn)) = start("en-US").await else { return };
    let disc = json!({"id": "disc", "thickness": 10, "material": "A36", "diameter": 200});
    let waiting = service.pool_one(disc, json!({"reference": "R-2"})).await;
    let layout = edit_two_pads(&browser, &service, json!({"rotations": [0, 180]})).await;
    let parts = async |count: usize| {
        browser.until(&format!("document.querySelector('.editor .facts dd').innerText === '{count}'")).await;
    };

    browser.keys(STAGE, "nm").await;
    browser.sees("Its order does not let this part be cut face down.").await;
    browser.keys(STAGE, &format!("r{SHIFT}{RIGHT}{DOWN}{RELEASE}n{DELETE}")).await;
    parts(1).await;
    browser.keys(STAGE, &format!("{CONTROL}z")).await;
    parts(2).await;
    browser.keys(STAGE, &format!("{CONTROL}y")).await;
    parts(1).await;
    browser.click("//button[@aria-label='Add R-2/disc']").await;
    parts(2).await;

    let successor = saved(&browser, &service, &layout).await;
    let [disc, pad] = origins(&successor)[..] else { panic!("not two parts: {successor}") };
    // The disc stays a tenth of a millimetre clear of each edge, for its chords. The pad's origin has turned to its top right.
    assert!(disc.iter().all(|side| (110.0..110.3).contains(side)), "{disc:?}");
    assert_eq!(pad, [1990.0, 310.0]);
    assert_eq!(service.standing(&waiting["id"]).await.1, [0, 1, 0, 0]);
    assert_quiet(&browser).await;
}

#[tokio::test]
async fn the_editor_says_what_a_moved_part_loses_of_its_common_line_until_the_move_is_undone() {
    let Some((browser, service, _turn)) = start("pt-BR").await else { return };
    let saving = json!({"machine": machine_with(&[(25.0, 3.0)]), "cutting": {"common_line": true}});
    let mut order = with(quick_order(2, 1500, 200), saving);
    order["items"][0]["rotations"] = json!([0]);
    let plan = service.plan(&order).await;
    browser.open(&format!("/plans/{}", text(&plan["id"]))).await;
    browser.sees("Sem linhas comuns").await;
    browser.click("//a[contains(@href, '/edit')]").await;
    browser.until("document.querySelector('.editor .facts')").await;

    let loss = "As linhas comuns agora economizam";
    browser.drag_on_plate("mouse", PLATE, &[[700.0, 310.0], [700.0, 800.0]]).await;
    browser.sees(loss).await;
    save(&browser, "editor-common-line").await;
    browser.keys(STAGE, &format!("{CONTROL}z")).await;
    browser.until(&format!("!document.body.innerText.includes('{loss}')")).await;
    assert_quiet(&browser).await;
}

#[tokio::test]
async fn one_press_keeps_a_moved_part_and_nests_the_rest_around_it() {
    let Some((browser, service, _turn)) = start("pt-BR").await else { return };
    let layout = edit_two_pads(&browser, &service, json!({})).await;
    browser.press("Manter estas e encaixar o resto").await;
    browser.sees("Ainda não há peça fixada.").await;

    browser.keys(STAGE, &format!("n{SHIFT}{RIGHT}{DOWN}")).await;
    browser.press("Manter estas e encaixar o resto").await;
    browser.until("location.pathname.startsWith('/jobs/') || location.pathname.startsWith('/plans/')").await;
    let job = service.all("/v1/jobs").await.remove(0);
    service.act("jobs", &job["id"], "finish").await;
    let plan = service.plan_of(&job).await;

    let [topped_up] = layouts(&plan)[..] else { panic!("not one plate: {plan}") };
    assert_eq!(origins(topped_up).len(), 2);
    assert!(origins(topped_up).contains(&[1590.0, 10.0]), "{topped_up}");
    assert_eq!(topped_up["replaces"], service.read("layouts", &layout["id"]).await["replaced_by"]);
}

#[tokio::test]
async fn another_machine_s_wider_kerf_shows_as_a_fault_and_the_work_list_moves_plates_to_one_that_suits() {
    let Some((browser, service, _turn)) = start("pt-BR").await else { return };
    for (id, kerf) in [("oxy", 3.0), ("plasma", 2.0), ("wide", 9.0)] {
        service.put_machine(id, &machine_with(&[(25.0, kerf)])).await;
    }
    let plan = service.plan(&with(quick_order(2, 400, 300), json!({"machine": "oxy"}))).await;
    browser.open(&format!("/layouts/{}/edit", text(&layouts(&plan)[0]["id"]))).await;
    browser.choose("machine", "wide").await;
    browser.until("document.querySelector('.editor .remark.fault')").await;
    save(&browser, "editor-fault").await;
    browser.choose("machine", "").await;
    browser.until("!document.querySelector('.editor .remark.fault')").await;

    browser.open("/work").await;
    browser.press("Transferir as chapas").await;
    browser.choose("to", "plasma").await;
    browser.agree().await;
    browser.sees("Chapas transferidas: 1.").await;
    browser.until("document.querySelector('.work h2').innerText === 'plasma'").await;
}

#[tokio::test]
async fn parts_slide_at_the_spacing_of_another_machine_and_to_the_edge_of_another_piece() {
    let Some((browser, service, _turn)) = start("pt-BR").await else { return };
    service.put_machine("wide", &machine_with(&[(25.0, 9.0)])).await;
    let layout = edit_two_pads(&browser, &service, json!({})).await;
    // It stands upright in the stock, and lies on the table as the planned plate does.
    let leftover = json!({"thickness": 10, "material": "A36", "width": 800, "height": 1200});
    let leftover = service.post("/v1/leftovers", &leftover).await.json(201);
    browser.command("/refresh", json!({})).await;

    browser.choose("stock_id", text(&leftover["id"])).await;
    browser.sees("A36 · 1200 × 800 mm").await;
    browser.choose("machine", "wide").await;
    browser.until("document.querySelector('.editor .remark.fault')").await;
    save(&browser, "editor-other-piece").await;
    let check = format!("/v1/layouts/{}/check", text(&layout["id"]));
    let bounds = &service.post(&check, &json!({"machine": "wide"})).await.json(200)["bounds"];
    let [spacing, margin] = ["spacing", "margin"].map(|name| number(&bounds[name]));
    assert!(spacing > 9.0, "{bounds}");

    // The upper part goes to the far corner, and the lower one into its corner and then against the first.
    let piece = [1200.0, 800.0];
    browser.drag_on_plate("mouse", piece, &[[200.0, 470.0], [900.0, 470.0], [1190.0, 10.0]]).await;
    browser.drag_on_plate("mouse", piece, &[[200.0, 160.0], [400.0, 400.0], [400.0, 20.0], [900.0, 20.0]]).await;
    let successor = saved(&browser, &service, &layout).await;
    let far = 800.0 - margin;
    assert_eq!(origins(&successor), [[far - 400.0 - spacing, margin], [far, margin]]);
    assert_eq!(successor["plate"]["leftover_id"], leftover["id"]);
    assert_eq!(service.kerf_of_program(&successor).await, 9.0);
    assert_quiet(&browser).await;
}

#[tokio::test]
async fn a_started_plate_cannot_be_changed_and_is_reported_with_a_part_that_was_not_cut() {
    let Some((browser, service, _turn)) = start("pt-BR").await else { return };
    let order = json!({"items": [pads("pad", 2, 400, 930)], "machine": machine_with(&[(25.0, 3.0)])});
    let plan = service.plan(&with(quick_order(1, 1, 1), order)).await;
    browser.open(&format!("/plans/{}", text(&plan["id"]))).await;
    browser.press("Está na mesa").await;
    browser.sees("Ela está na mesa, por isso não pode ser alterada.").await;

    browser.unfold("Peças não cortadas").await;
    browser.tap_picture(0.3).await;
    browser.sees("Peças não cortadas: 1").await;
    save(&browser, "half-cut").await;
    let program = "fetch(document.querySelector('.rejects a').href).then(it => it.text())";
    assert_eq!(text(&browser.value(program).await).matches("(PART ").count(), 1);

    browser.mark_cut().await;
    browser.sees("marcada como cortada").await;
    assert_eq!(service.standing(&plan["order_id"]).await.1, [1, 0, 1, 0]);
}

#[tokio::test]
#[ignore = "measures time"]
async fn speed_of_dragging_among_500_parts() {
    let Some((browser, service, _turn)) = start("en-US").await else { return };
    let ring = json!({"id": "ring", "quantity": 500, "thickness": 10, "material": "A36", "diameter": 44});
    let plan =
        service.plan(&with(quick_order(1, 1, 1), json!({"items": [ring], "cutting": {"gap": 4, "margin": 10}}))).await;
    let layout = layouts(&plan)[0];
    assert_eq!(list(&layout["placements"]).len(), 500);
    browser.open(&format!("/layouts/{}/edit", text(&layout["id"]))).await;
    browser.until("document.querySelector('.editor .facts')").await;

    // WebDriver's own moves come too seldom, so the page repeats the first of them at each frame, further and further on.
    let repeat = "window.drag = new Promise(done => addEventListener('pointermove', async function listen(first) {
        if (!first.buttons || !first.isTrusted) return;
        removeEventListener('pointermove', listen);
        const [frames, started] = [120, performance.now()];
        for (let frame = 0; frame < frames; frame++) {
            const at = {pointerId: first.pointerId, clientX: first.clientX + 5 * frame, clientY: first.clientY - frame};
            first.target.dispatchEvent(new PointerEvent('pointermove', at));
            await new Promise(requestAnimationFrame);
        }
        done(1000 * frames / (performance.now() - started));
    }))";
    browser.value(&format!("void ({repeat})")).await;
    let [x, y] = origins(layout)[0];
    browser.press_and_move(PLATE, [x, y], [x + 60.0, y + 60.0]).await;
    let frames = number(&browser.value("window.drag").await);
    println!("dragging among 500 parts: {frames:.0} frames a second");
    assert!(frames >= 30.0);
}
