//! The quantity and the thickness that people write into a file's name, as in `bracket_6mm_QTY-47.dxf`.

use serde::Serialize;
use utoipa::ToSchema;

use crate::formats::text::{folded, stem_and_ending};

const BEFORE_QUANTITY: [&str; 7] = ["qty", "qtd", "qtde", "qt", "quant", "quantity", "quantidade"];
const AFTER_QUANTITY: [&str; 10] = ["x", "pc", "pcs", "pca", "pcas", "pecas", "un", "und", "unid", "off"];
const BEFORE_THICKNESS: [&str; 4] = ["esp", "espessura", "thk", "thickness"];
/// A larger number of millimetres is a side.
const THICKEST: f64 = 100.0;

/// What a file's name suggests. It is never applied unasked.
#[derive(Clone, Copy, Debug, Default, Serialize, ToSchema)]
pub(crate) struct NameHints {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub quantity: Option<usize>,
    /// Millimetres.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub thickness: Option<f64>,
}

impl NameHints {
    pub fn of(file_name: &str) -> Self {
        let letters: Vec<char> = folded(stem_and_ending(file_name).0).chars().collect();
        let tokens = tokens(&letters);
        let token = |index: Option<usize>| index.and_then(|index| tokens.get(index)).map_or("", String::as_str);
        let is_number = |token: &str| token.starts_with(|letter: char| letter.is_ascii_digit());

        let mut hints = Self::default();
        for (index, text) in tokens.iter().enumerate() {
            let Ok(number) = text.replace(',', ".").parse::<f64>() else { continue };
            let before = |steps: usize| token(index.checked_sub(steps));
            let after = |steps: usize| token(Some(index + steps));
            let word_before = if before(1) == " " { before(2) } else { before(1) };
            let word_after = if after(1) == " " { after(2) } else { after(1) };

            // In 200x100 and 200 x 100 neither number counts parts.
            let follows_side = before(1) == "x" && is_number(before(2)) || word_before == "x" && before(1) == " ";
            let leads_side = after(1) == "x" && is_number(after(2)) || word_after == "x" && after(1) == " ";
            let is_times = before(1) == "x" && matches!(before(2), "" | " ") && matches!(after(1), "" | " ");
            let is_counted = AFTER_QUANTITY.contains(&word_after) && !leads_side && !follows_side;
            if (BEFORE_QUANTITY.contains(&word_before) || is_counted || is_times) && word_after != "mm" {
                hints.quantity = hints.quantity.or(text.parse().ok().filter(|&quantity| quantity > 0));
            }

            let is_measured = word_after == "mm" && !follows_side && !matches!(word_before, "ø" | "d" | "dia" | "r");
            if (is_measured || BEFORE_THICKNESS.contains(&word_before)) && number > 0.0 && number <= THICKEST {
                hints.thickness = hints.thickness.or(Some(number));
            }
        }
        hints
    }
}

/// Words, numbers, and one space for whatever else lies between them.
fn tokens(letters: &[char]) -> Vec<String> {
    let is_digit = |index: Option<usize>| index.and_then(|index| letters.get(index)).is_some_and(char::is_ascii_digit);
    let kind = |index: usize| match letters[index] {
        '.' | ',' if is_digit(index.checked_sub(1)) && is_digit(Some(index + 1)) => '0',
        letter if letter.is_ascii_digit() => '0',
        letter if letter.is_alphabetic() => 'a',
        _ => ' ',
    };
    let indices: Vec<usize> = (0..letters.len()).collect();
    let text =
        |run: &[usize]| if kind(run[0]) == ' ' { " ".into() } else { run.iter().map(|&at| letters[at]).collect() };
    indices.chunk_by(|&one, &other| kind(one) == kind(other)).map(text).collect()
}
