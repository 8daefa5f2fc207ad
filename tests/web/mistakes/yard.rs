//! The yard corrects, splits, sells and reprices its steel, and the books follow.

use serde_json::json;

use crate::harness::{path, quick_order, text, with};
use crate::pictures::save;
use crate::start;

#[tokio::test]
async fn a_plate_is_corrected_split_repriced_sold_and_brought_back_and_each_step_is_answered() {
    let Some((browser, service, _turn)) = start("pt-BR").await else { return };
    let plate = service.receive(1, json!({"price_per_kg": 62})).await.remove(0);
    let stored = async || service.get(&path("stock", &plate)).await.json(200);
    browser.open(&format!("/new-plates?q={}", &text(&plate["id"])[28..])).await;

    browser.press("Editar").await;
    browser.press("Salvar").await;
    browser.sees("Nada foi alterado, então nada foi salvo.").await;

    browser.press("Editar").await;
    browser.enter("thickness", "500").await;
    browser.press("Salvar").await;
    browser.sees("é mesmo de 500 mm?").await;
    browser.agree().await;
    browser.sees("500\u{a0}mm A36").await;
    browser.press("Editar").await;
    browser.press("Desfazer a última correção").await;
    browser.sees("10\u{a0}mm A36").await;

    browser.press("Editar").await;
    browser.unfold("O preço do recebimento foi digitado errado").await;
    browser.enter("right_price", "R$ 6,20").await;
    save(&browser, "plate-correction").await;
    browser.press("Corrigir o preço").await;
    browser.sees("6,20").await;
    browser.sees("Todo o recebimento está com o novo preço.").await;
    assert_eq!(stored().await["price_per_kg"], 6.2);

    browser.until("!document.querySelector('details')").await;
    browser.press("Editar").await;
    browser.unfold("Cortar em duas partes").await;
    browser.enter("at", "1200").await;
    browser.press("Dividir").await;
    browser.sees("Agora são duas partes").await;
    assert_eq!(service.all("/v1/stock").await.len(), 2);

    browser.until("document.querySelector('table').innerText.includes('1200 × 1000')").await;
    browser.press("Editar").await;
    browser.press("Sucatear").await;
    browser.choose("reason", "sold").await;
    browser.agree().await;
    browser.until("document.querySelector('table').innerText.includes('Vendida')").await;
    browser.press("Editar").await;
    browser.press("Voltar ao estoque").await;
    browser.sees("Voltou a ser como era.").await;
    assert_eq!(stored().await["status"], "available");

    browser.open("/books").await;
    for words in ["Saldo final", "157 kg", "973,40", "Vendida", "Dividido"] {
        browser.sees(words).await;
    }
    save(&browser, "books").await;
}

#[tokio::test]
async fn a_label_s_code_opens_its_leftover_which_shows_its_whole_grade_and_says_why_it_cannot_be_scrapped() {
    let Some((browser, service, _turn)) = start("pt-BR").await else { return };
    let steel = json!({"thickness": 10, "material": "ASTM A572 Grau 50"});
    let piece = json!({"width": 900, "height": 600, "location": "pátio 3, prateleira de cima, atrás da ponte rolante"});
    let leftover = service.post("/v1/leftovers", &with(piece, steel.clone())).await.json(201);
    let mut order = with(quick_order(1, 400, 300), json!({"reference": "R-1"}));
    for list in ["items", "plates"] {
        order[list][0] = with(order[list][0].clone(), steel.clone());
    }
    service.plan(&order).await;

    browser.open(&format!("/stock/{}", &text(&leftover["id"])[28..])).await;
    browser.sees("Antes, desista desta chapa: R-1 · Chapa 1").await;
    let is_whole = "(it => it.scrollHeight <= it.clientHeight + 2 && it.innerText.endsWith('Grau 50'))";
    assert_eq!(browser.value(&format!("{is_whole}(document.querySelector('.label .grade'))")).await, true);
    save(&browser, "reserved-leftover").await;
}

#[tokio::test]
async fn the_yield_keeps_its_period_and_shows_no_figures_of_other_days() {
    let Some((browser, service, _turn)) = start("pt-BR").await else { return };
    let plan = service.plan(&quick_order(1, 400, 300)).await;
    service.cut(crate::harness::layouts(&plan)[0], json!({})).await.json(200);
    let set_start = async |day: &str| {
        let set = format!("it.value = '{day}'; it.dispatchEvent(new Event('input', {{bubbles: true}}))");
        browser.value(&format!("(it => {{ {set} }})(document.querySelector('[name=from]'))")).await;
    };

    browser.open("/yield?to=2199-12-31").await;
    browser.sees("Destino do aço").await;
    set_start("2199-01-01").await;
    browser.sees("Nada foi cortado nestes dias.").await;
    browser.command("/refresh", json!({})).await;
    browser.sees("Nada foi cortado nestes dias.").await;

    set_start("2020-01-01").await;
    browser.sees("Destino do aço").await;
    set_start("2200-01-01").await;
    browser.sees("Até: escolha um dia que não seja anterior a “De”").await;
    assert!(!browser.shows("Destino do aço").await);
}

#[tokio::test]
async fn a_list_that_is_imported_again_does_not_say_that_plates_were_received() {
    let Some((browser, service, _turn)) = start("pt-BR").await else { return };
    let list = tempfile::NamedTempFile::with_suffix(".csv").unwrap();
    std::fs::write(&list, "Qtd;Espessura;Largura;Comprimento\n2;10;2000;1000\n").unwrap();
    for answer in [".notice.good", ".answer.warning"] {
        browser.open("/new-plates").await;
        browser.press("Importar lista").await;
        browser.keys("//input[@type='file']", list.path().to_str().unwrap()).await;
        browser.until("document.querySelector('[name=list_units]')").await;
        browser.press("Adicionar ao estoque").await;
        browser.until(&format!("document.querySelector('{answer}')")).await;
    }
    assert!(!browser.shows("Chapas recebidas").await);
    assert_eq!(service.all("/v1/stock").await.len(), 2);
}

#[tokio::test]
async fn a_search_finds_a_place_by_its_whole_number_and_a_heat_without_its_hyphen() {
    let Some((browser, service, _turn)) = start("pt-BR").await else { return };
    for (location, heat_number) in [("Pátio 3", "C-1"), ("Pátio 30", "H-88213"), ("Pátio 39", "C-2")] {
        let origin = json!({"location": location, "heat_number": heat_number});
        service.receive(1, origin.clone()).await;
        let leftover = json!({"thickness": 10, "width": 900, "height": 600});
        service.post("/v1/leftovers", &with(leftover, origin)).await.json(201);
    }

    for (page, pieces) in [("/stock", ".tile"), ("/new-plates", "tbody tr")] {
        for (typed, heat_number) in [("patio 3", "C-1"), ("H88213", "H-88213")] {
            browser.open(page).await;
            browser.enter("q", typed).await;
            let found = format!("[...document.querySelectorAll('{pieces}')]");
            browser.until(&format!("{found}.length === 1 && {found}[0].innerText.includes('{heat_number}')")).await;
        }
    }

    let plate = service.all("/v1/stock?q=H88213").await.remove(0);
    browser.open(&format!("/stock/{}", &text(&plate["id"])[28..])).await;
    browser.until("document.querySelector('[name=heat_number]').value === 'H-88213'").await;
}

#[tokio::test]
async fn a_leftover_s_outline_is_corrected_corner_by_corner() {
    let Some((browser, service, _turn)) = start("pt-BR").await else { return };
    let leftover = json!({"thickness": 10, "width": 1000, "height": 600});
    let leftover = service.post("/v1/leftovers", &leftover).await.json(201);
    browser.open(&format!("/stock/{}", text(&leftover["id"]))).await;
    browser.unfold("Corrigir o contorno").await;

    // The top right corner is cut off at a slant.
    browser.click("//button[@aria-label='Adicionar um canto depois do canto 3']").await;
    let select_all = "\u{e009}a\u{e000}";
    browser.keys("(//input[@name='y'])[3]", &format!("{select_all}200")).await;
    save(&browser, "outline").await;
    browser.press("Salvar o contorno").await;
    browser.sees("A alteração foi salva.").await;
    assert_eq!(service.get(&path("leftovers", &leftover)).await.json(200)["area"], 500_000.0);
    browser.sees("Desfazer a última correção").await;
}
