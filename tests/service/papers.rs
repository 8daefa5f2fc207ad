//! The files that go to the floor: their language, their names, and what they say of a plate that is not for cutting.

use std::io::{Cursor, Read};

use serde_json::{Value, json};

use crate::harness::*;
use crate::pdf::words_of;

const BYTE_ORDER_MARK: char = '\u{FEFF}';

fn short_code(id: &Value) -> String {
    text(id)[28..].to_uppercase()
}

/// The names in a zip, and the text of all its files.
fn unzipped(zip: &Answer) -> (Vec<String>, String) {
    let mut zip = zip::ZipArchive::new(Cursor::new(&zip.body)).unwrap();
    let (mut names, mut bytes) = (Vec::new(), Vec::new());
    for index in 0..zip.len() {
        let mut file = zip.by_index(index).unwrap();
        names.push(String::from_utf8(file.name_raw().to_vec()).unwrap());
        file.read_to_end(&mut bytes).unwrap();
    }
    (names, String::from_utf8_lossy(&bytes).into_owned())
}

/// The name and the text of each file of a plan and of its first plate.
async fn files_of(client: &Client, plan: &Value) -> Vec<(String, String)> {
    let of_plan = ["report.pdf", "parts.csv", "drawings.zip"].map(|file| format!("{}/{file}", path("plans", plan)));
    let of_plate = ["drawing.dxf", "drawing.svg"].map(|file| format!("{}/{file}", path("layouts", layouts(plan)[0])));
    let mut files = Vec::new();
    for address in of_plan.iter().chain(&of_plate) {
        let answer = client.get(address).await;
        let content = match &address[address.len() - 3..] {
            "pdf" => words_of(&answer.body),
            "zip" => unzipped(&answer).1,
            _ => answer.text(),
        };
        let name = answer.header("content-disposition").split('"').nth(1).unwrap();
        files.push((name.to_owned(), content.to_uppercase()));
    }
    files
}

#[track_caller]
pub fn assert_has(words: &str, expected: &[&str]) {
    expected.iter().for_each(|expected| assert!(words.contains(expected), "no {expected:?} in {words}"));
}

#[tokio::test]
async fn the_report_and_the_certificate_are_dated_in_the_shop_s_days_and_name_a_leftover_as_the_yard_does() {
    let service = Service::with(&["--time-zone=America/Sao_Paulo"]).await;
    let steel = json!({"thickness": 10, "material": "A36", "width": 800.5, "height": 600});
    let found = with(steel, json!({"location": "Cavalete 3", "heat_number": "H-77"}));
    let code = short_code(&service.post("/v1/leftovers", &found).await.json(201)["id"]);
    let plan = service.plan(&with(quick_order(1, 300, 300), json!({"cutting": {"kerf": 0}}))).await;
    service.database.execute("UPDATE plans SET created_at = '2026-03-03T02:00:00Z'").await.unwrap();

    let brazilian = service.with_header("accept-language", "en;q=0.5, pt-BR");
    let report = format!("{}/report.pdf", path("plans", &plan));
    let answer = brazilian.get(&report).await;
    assert_eq!(
        (answer.header("content-language"), answer.header("vary")),
        ("pt-BR", "accept-language, platenest-page")
    );
    let caption = format!("Retalho {code} · 800,5 × 600 mm · Localização: Cavalete 3 · Corrida: H-77");
    assert_has(
        &words_of(&answer.body),
        &["Plano de corte", "gerado em 02/03/2026", &caption, "Cortar 1 chapa", "7,07"],
    );
    let caption = format!("Leftover {code} · 800.5 × 600 mm · Location: Cavalete 3 · Heat: H-77");
    assert_has(&words_of(&service.get(&report).await.body), &["Cutting plan", "made on 2026-03-02", &caption, "7.07"]);

    service.cut(layouts(&plan)[0], json!({})).await.json(200);
    assert_has(&words_of(&brazilian.get(&report).await.body), &["Já cortado"]);
    let certificate = brazilian.get(&format!("/v1/orders/{}/heats.pdf", text(&plan["order_id"]))).await;
    assert_has(&words_of(&certificate.body), &["Peças por corrida", "Emitido em", "pad 10 mm A36 H-77 – 1 7,1"]);
}

#[tokio::test]
async fn each_file_of_a_quote_or_a_discarded_plan_says_so_and_none_has_the_name_of_its_successor_s() {
    let service = Service::start().await;
    let order = with(quick_order(1, 300, 300), json!({"reference": "PO-7"}));
    let plan = service.plan(&with(order.clone(), json!({"quote": true}))).await;
    let says = |files: &[(String, String)], word: &str| {
        for (name, content) in files {
            assert!(name.starts_with(&format!("{word}-PO-7-")) && content.contains(word), "{name}: {content}");
        }
    };
    says(&files_of(&service, &plan).await, "QUOTE");

    service.act("plans", &plan["id"], "accept").await.json(200);
    let live = files_of(&service, &plan).await;
    service.act("plans", &plan["id"], "discard").await.json(200);
    says(&files_of(&service, &plan).await, "DISCARDED");
    says(&files_of(&service.with_header("accept-language", "pt"), &plan).await, "DESCARTADO");

    let successor = files_of(&service, &service.plan(&order).await).await;
    for ((name, content), (next_name, _)) in live.iter().zip(&successor) {
        assert!(name.starts_with("PO-7-") && name != next_name, "{name}");
        assert!(!content.contains("QUOTE") && !content.contains("DISCARDED"), "{name}");
    }
}

#[tokio::test]
async fn a_discarded_plate_is_no_longer_among_the_repeats_of_its_pattern() {
    let service = Service::start().await;
    service.receive(3, json!({"location": "bay 2"})).await;
    let plan = service.plan(&with(quick_order(3, 1900, 900), json!({"plates": null, "cutting": {"kerf": 0}}))).await;
    service.act("layouts", &layouts(&plan)[0]["id"], "discard").await.json(200);
    let file = async |name: &str| service.get(&format!("{}/{name}", path("plans", &plan))).await;

    let (names, drawings) = unzipped(&file("drawings.zip").await);
    assert_eq!((names, drawings.contains("DISCARDED")), (vec!["pattern-01_10mm_a36_x2.dxf".to_owned()], false));
    let next = &short_code(&layouts(&plan)[1]["id"]);
    assert_has(
        &words_of(&file("report.pdf").await.body),
        &["Cut 2 plates", "Discarded, do not cut: plate no. 1", next],
    );
    assert_has(&words_of(&file("report.pdf").await.body), &["Plate from stock · 2000 × 1000 mm · Location: bay 2"]);
    let table = file("parts.csv").await.text();
    let statuses: Vec<_> = table.lines().filter_map(|line| line.split(',').nth(18)).collect();
    assert_eq!(statuses, ["status", "discarded", "planned", "planned"]);
}

#[tokio::test]
async fn a_browser_gets_each_csv_as_its_spreadsheet_reads_it_and_a_program_gets_it_plain() {
    let service = Service::start().await;
    let order =
        with(quick_order(1, 1, 1), json!({"reference": "São João 板", "items": [pads("Olhal;ç", 1, 300, 300)]}));
    let plan = service.plan(&order).await;
    service.cut(layouts(&plan)[0], json!({})).await.json(200);
    let parts = format!("{}/parts.csv", path("plans", &plan));
    let heats = format!("/v1/orders/{}/heats.csv", text(&plan["order_id"]));

    for address in [&parts, &heats, "/v1/reports/yield.csv"] {
        let asking = async |language| service.with_header("accept-language", language).get(address).await.text();
        let plain = service.get(address).await.text();
        assert!(plain.starts_with(|letter: char| letter.is_ascii_lowercase()) && plain.contains(",7.065"), "{plain}");
        assert_eq!((asking("*").await, asking("en-US").await), (plain.clone(), format!("{BYTE_ORDER_MARK}{plain}")));
        let brazilian = asking("pt-BR").await;
        assert!(brazilian.starts_with(BYTE_ORDER_MARK), "{brazilian}");
        assert_has(&brazilian, &["espessura;material;", ";7,065"]);
    }

    let answer = service.with_header("accept-language", "pt-BR").get(&parts).await;
    assert_has(&answer.text(), &["São João 板;", ";\"Olhal;ç\";"]);
    let code = short_code(&plan["id"]);
    let names =
        format!("filename=\"Sao-Joao-_-{code}-pecas.csv\"; filename*=UTF-8''S%C3%A3o-Jo%C3%A3o-%E6%9D%BF-{code}");
    assert_eq!(answer.header("content-disposition"), format!("attachment; {names}-pe%C3%A7as.csv"));
}

fn machine(format: &str) -> Value {
    json!({"format": format, "marker": true, "by_thickness": [{"up_to": 20, "kerf": 2, "gap": 6, "speed": 2000}]})
}

#[tokio::test]
async fn the_papers_name_the_steel_that_is_cut_and_the_ordered_one_and_count_what_is_left() {
    let service = Service::start().await;
    let item = with(pads("pad", 3, 1900, 900), json!({"material": "C255", "cut_as": {"material": "A36"}}));
    let plan = service.plan(&with(quick_order(1, 1, 1), json!({"items": [item], "cutting": {"kerf": 0}}))).await;
    service.act("layouts", &layouts(&plan)[0]["id"], "discard").await.json(200);
    service.cut(layouts(&plan)[1], json!({"heat_number": "H-9"})).await.json(200);
    let file = async |name: &str| service.get(&format!("{}/{name}", path("plans", &plan))).await;
    assert_eq!(unzipped(&file("drawings.zip").await).0, ["pattern-01_10mm_a36_x1.dxf"]);

    service.cut(layouts(&plan)[2], json!({"rejected": [0]})).await.json(200);
    assert_eq!(unzipped(&file("drawings.zip").await).0, ["CUT-pattern-01_10mm_a36_x0.dxf"]);
    assert_has(&words_of(&file("report.pdf").await.body), &["Table loads2", "pad (ordered as 10 mm C255)"]);
    assert_has(&file("parts.csv").await.text(), &[",10,A36,pad,", ",cut,0,10,C255,0,0", ",cut,0,10,C255,1,0"]);
    assert_has(&service.get("/v1/reports/yield.csv").await.text(), &["\n10,A36,2,", ",10 mm C255\r"]);

    let heats = format!("/v1/orders/{}/heats", text(&plan["order_id"]));
    assert_has(&service.get(&format!("{heats}.csv")).await.text(), &["pad,10,A36,H-9,", ",10,C255\r"]);
    assert_has(&words_of(&service.get(&format!("{heats}.pdf")).await.body), &["10 mm A36 (ordered as 10 mm C255)"]);

    let labels = words_of(&file("labels.pdf").await.body);
    assert_eq!((labels.matches("pad").count(), labels.matches("Heat: H-9").count()), (2, 1), "{labels}");
    assert_eq!(words_of(&file("labels.pdf?plate=3").await.body).matches("pad").count(), 1);
    file("labels.pdf?plate=4").await.json(400);
}

#[tokio::test]
async fn a_cancelled_order_s_parts_are_marked_on_the_papers() {
    let service = Service::start().await;
    let plan = service.plan(&with(quick_order(1, 300, 300), json!({"cutting": {"kerf": 0}}))).await;
    service.act("orders", &plan["order_id"], "cancel").await.json(200);
    let file = async |name: &str| service.get(&format!("{}/{name}", path("plans", &plan))).await;
    assert_has(&words_of(&file("report.pdf").await.body), &["CANCELLED: pad"]);
    assert!(file("parts.csv").await.text().ends_with(",0,1,0\r\n"));
}

#[tokio::test]
async fn a_program_can_leave_parts_out_go_on_from_a_cut_and_start_from_another_zero() {
    let service = Service::start().await;
    let plan = service.plan(&with(quick_order(5, 300, 300), json!({"machine": machine("linuxcnc")}))).await;
    let layout = path("layouts", layouts(&plan)[0]);
    let program = async |query: &str| service.get(&format!("{layout}/program?{query}")).await;
    let starts = |answer: &Answer| -> Vec<String> {
        answer.text().lines().filter(|line| line.starts_with("G00")).map(str::to_owned).collect()
    };
    let whole = starts(&program("").await);

    let toolpath = service.get(&format!("{layout}/toolpath")).await.json(200);
    let strokes = toolpath["strokes"].as_array().unwrap();
    assert!(strokes.iter().zip(1..).all(|(stroke, number)| stroke["number"] == number));
    let rest = program("from_cut=3").await;
    assert!(starts(&rest) == whole[2..] && rest.header("content-disposition").contains("-from-cut-3.ngc"));

    let kept = whole.iter().zip(strokes).filter(|(_, stroke)| stroke["placement"] != 0 && stroke["placement"] != 4);
    assert_eq!(starts(&program("skip=0,4").await), kept.map(|(start, _)| start.clone()).collect::<Vec<_>>());

    let x_of = |start: &str| start.split([' ', 'X']).nth(2).unwrap().parse::<f64>().unwrap();
    let moved = starts(&program("zero=2000,0").await);
    assert!(whole.iter().zip(&moved).all(|(start, moved)| (x_of(start) - x_of(moved) - 2000.0).abs() < 0.002));
    for wrong in ["skip=5", "skip=a", "from_cut=0", "from_cut=99", "zero=5", "zero=9000,0", "zero=NaN,0"] {
        assert_eq!(program(wrong).await.json(400)["code"], "invalid_parameter", "{wrong}");
    }

    assert_has(&program("format=qtplasmac").await.text(), &["M3 $0 S1"]);
    let report = service.get(&format!("{}/report.pdf", path("plans", &plan))).await;
    assert_has(&words_of(&report.body), &["bold edges measure 2000 and 1000 mm"]);
}

#[tokio::test]
async fn a_hypertherm_control_stops_to_show_that_a_program_is_a_quote_s() {
    let service = Service::start().await;
    let plan = service.plan(&with(quick_order(1, 300, 300), json!({"machine": machine("eia"), "quote": true}))).await;
    let program = service.get(&format!("{}/program", path("layouts", layouts(&plan)[0]))).await.text();
    assert!(program.starts_with("M00\r\n(PLAN QUOTE"), "{program}");
}

#[tokio::test]
async fn the_papers_say_which_plate_was_replaced_and_count_only_the_parts_that_were_made() {
    let service = Service::start().await;
    let plan = service.plan(&with(quick_order(3, 300, 300), json!({"machine": machine("eia")}))).await;
    let first = layouts(&plan)[0];
    let kept = json!({"placements": first["placements"].as_array().unwrap()[..2]});
    let successor = service.post(&format!("{}/revise", path("layouts", first)), &kept).await.json(201);
    let file = async |plan_id: &Value, name: &str| service.get(&format!("/v1/plans/{}/{name}", text(plan_id))).await;

    assert_has(&words_of(&file(&plan["id"], "report.pdf").await.body), &["Replaced by a newer layout: plate no. 1"]);
    let replaces = format!("replaces the layout whose id ends in {}", short_code(&first["id"]));
    assert_has(&words_of(&file(&successor["plan_id"], "report.pdf").await.body), &[&replaces]);

    service.cut(&successor, json!({"not_cut": [1]})).await.json(200);
    assert_has(&file(&successor["plan_id"], "parts.csv").await.text(), &[",pad,1,7.065,7.065,", ",0,0,1\r\n"]);
    assert_eq!(words_of(&file(&successor["plan_id"], "labels.pdf").await.body).matches("pad").count(), 1);
    let report = words_of(&file(&successor["plan_id"], "report.pdf").await.body);
    assert_has(&report, &["The cut of plate no. 1 was stopped", "not cut: 1", &short_code(&successor["id"])]);
    assert!(!report.contains("Holes to drill"), "{report}");
}
