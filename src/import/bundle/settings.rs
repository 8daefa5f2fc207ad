//! A bundle's settings: form fields or flags, each of which stands for a field of the order.

use serde_json::{Value, json};

use crate::import::cut_list::{self, Choices};
use crate::import::drawings::{Corrections, Options};
use crate::messages::{Message, message};
use crate::planning::{Fault, FaultCode};
use crate::text::quoted;

/// Settings of a plate's size in one order.
const MOST_SIZES: usize = 20;

#[derive(Clone, Copy)]
enum Kind {
    Text,
    Number,
    Flag,
    Rotations,
    Steel,
}

/// Each setting's name, the object of the order in which it has that name, and its kind. `items` get defaults.
const ORDER_SETTINGS: [(&str, &str, Kind); 26] = [
    ("reference", "", Kind::Text),
    ("priority", "", Kind::Number),
    ("quote", "", Kind::Flag),
    ("confirm", "", Kind::Flag),
    ("customer", "", Kind::Text),
    ("due", "", Kind::Text),
    ("machine", "", Kind::Text),
    ("objective", "solver", Kind::Text),
    ("thickness", "items", Kind::Number),
    ("material", "items", Kind::Text),
    ("cut_as", "items", Kind::Steel),
    ("quantity", "items", Kind::Number),
    ("rotations", "items", Kind::Rotations),
    ("mirror", "items", Kind::Flag),
    ("kerf", "cutting", Kind::Number),
    ("kerf_per_thickness", "cutting", Kind::Number),
    ("gap", "cutting", Kind::Number),
    ("margin", "cutting", Kind::Number),
    ("part_in_part", "cutting", Kind::Flag),
    ("common_line", "cutting", Kind::Flag),
    ("algorithm", "solver", Kind::Text),
    ("time_limit_s", "solver", Kind::Number),
    ("seed", "solver", Kind::Number),
    ("max_moves", "solver", Kind::Number),
    ("population", "solver", Kind::Number),
    ("generations", "solver", Kind::Number),
];
const OTHER_SETTINGS: [&str; 2] = ["plate", "from_names"];

/// A size of plate that is on offer in every thickness and material of the order.
pub(super) struct PlateSize {
    pub width: f64,
    pub height: f64,
    pub quantity: Option<u64>,
}

/// One of the [`Corrections::SETTINGS`], written as `FILE=VALUE` or as the value alone.
pub(super) struct Correction {
    pub file: Option<String>,
    pub name: String,
    pub value: String,
}

#[derive(Default)]
pub(super) struct Settings {
    /// The object of the order, the field's name and its value.
    values: Vec<(&'static str, &'static str, Value)>,
    pub plates: Vec<PlateSize>,
    pub drawings: Options,
    pub corrections: Vec<Correction>,
    /// A drawing's name gives the quantity, thickness and material that its item does not state.
    pub from_names: bool,
    pub lists: Choices,
}

impl Settings {
    /// An empty value counts as none, as in a form that was not filled in.
    pub fn parse(fields: &[(String, String)], max_edges: usize) -> Result<Self, Vec<Fault>> {
        let mut settings = Self::default();
        settings.drawings.max_edges = max_edges;
        let filled = fields.iter().map(|(name, value)| (name.replace('-', "_"), value.trim()));
        let faults: Vec<Fault> = (filled.filter(|(_, value)| !value.is_empty()))
            .filter_map(|(name, value)| {
                let detail = settings.add(&name, value).err()?;
                Some(FaultCode::Setting.at("", message!(setting_fault, name, quoted_name = quoted(&name), detail)))
            })
            .take(100)
            .collect();

        settings.values.extend(settings.lists.is_for_pool.then(|| ("", "pool", Value::Bool(true))));
        settings.lists.has_quantity = settings.item_default("quantity").is_some();
        settings.lists.material = settings.item_default("material").and_then(Value::as_str).map(str::to_owned);
        settings.lists.drawing_units = settings.drawings.units;
        if faults.is_empty() { Ok(settings) } else { Err(faults) }
    }

    fn add(&mut self, name: &str, text: &str) -> Result<(), Message> {
        match name {
            "plate" if self.plates.len() == MOST_SIZES => {
                return Err(message!(setting_too_many_sizes, limit = MOST_SIZES));
            }
            "plate" => self.plates.push(plate_size(text)?),
            "from_names" => self.from_names = cut_list::flag(text)?,
            _ if Options::SETTINGS.contains(&name) => self.drawings.set(name, text)?,
            "time_limit" => return self.add("time_limit_s", text),
            _ if Choices::SETTINGS.contains(&name) => self.lists.set(name, text)?,
            _ if Corrections::SETTINGS.contains(&name) => {
                let (file, value) =
                    text.rsplit_once('=').map_or((None, text), |(file, value)| (Some(file.trim()), value));
                Corrections::default().set(name, value)?;
                self.corrections.push(Correction {
                    file: file.map(str::to_owned),
                    name: name.into(),
                    value: value.into(),
                });
            }
            _ => {
                let &(name, object, kind) =
                    ORDER_SETTINGS.iter().find(|known| known.0 == name).ok_or_else(|| unknown(name))?;
                let value = match kind {
                    Kind::Text => json!(text),
                    Kind::Number => text.parse::<u64>().map(Value::from).or_else(|_| number(text).map(Value::from))?,
                    Kind::Flag => json!(cut_list::flag(text)?),
                    Kind::Rotations => cut_list::rotations(text)?,
                    Kind::Steel => steel(text)?,
                };
                self.values.retain(|known| known.1 != name);
                self.values.push((object, name, value));
            }
        }
        Ok(())
    }

    /// The names and values that belong in one object of the order.
    pub fn of(&self, object: &str) -> impl Iterator<Item = (&'static str, &Value)> {
        self.values.iter().filter(move |value| value.0 == object).map(|value| (value.1, &value.2))
    }

    pub fn item_default(&self, name: &str) -> Option<&Value> {
        self.of("items").find(|value| value.0 == name).map(|value| value.1)
    }
}

fn unknown(name: &str) -> Message {
    let others =
        OTHER_SETTINGS.into_iter().chain(Options::SETTINGS).chain(Choices::SETTINGS).chain(Corrections::SETTINGS);
    let mut known: Vec<&str> = ORDER_SETTINGS.iter().map(|known| known.0).chain(others).collect();
    let typed: String = name.chars().take(40).collect();
    known.sort_by_key(|known| strsim::damerau_levenshtein(known, &typed));
    message!(setting_unknown, nearest = Message::listed([known[0]]))
}

/// A decimal comma is taken too, unless it could group thousands.
fn number(text: &str) -> Result<f64, Message> {
    let is_grouped = text.split_once(',').is_some_and(|(whole, decimals)| decimals.len() == 3 && whole != "0");
    let number = text.trim().replace(',', ".").parse().ok().filter(|number: &f64| number.is_finite() && !is_grouped);
    number.ok_or_else(|| message!(setting_no_number, text = quoted(text)))
}

/// A thickness, a material, or the one and then the other, as in `31.5 mm A36`.
fn steel(text: &str) -> Result<Value, Message> {
    let (first, rest) = text.split_once(' ').unwrap_or((text, ""));
    let figure = first.trim_end_matches("mm");
    if !figure.chars().all(|letter| letter.is_ascii_digit() || ".,/\"".contains(letter)) {
        return Ok(json!({"material": text}));
    }
    let rest = rest.trim();
    let material = if rest == "mm" { "" } else { rest.strip_prefix("mm ").unwrap_or(rest).trim() };
    Ok(json!({"thickness": number(figure)?, "material": Some(material).filter(|material| !material.is_empty())}))
}

fn plate_size(text: &str) -> Result<PlateSize, Message> {
    let size = || {
        let (size, quantity) = text.split_once(':').map_or((text, None), |(size, quantity)| (size, Some(quantity)));
        let (width, height) = size.split_once(['x', 'X', '×', '*'])?;
        let quantity = quantity.map(|quantity| quantity.trim().parse()).transpose().ok()?;
        Some(PlateSize { width: number(width).ok()?, height: number(height).ok()?, quantity })
    };
    size().ok_or_else(|| message!(setting_no_plate, text = quoted(text)))
}
