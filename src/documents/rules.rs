//! Settled rules on the wire.

use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use crate::planning::{Basis, Grade, GroupRules, Rules};

/// The rules of the items of one thickness and material.
#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
#[schema(as = GroupRules)]
pub struct GroupRulesJson {
    thickness: f64,
    material: Option<String>,
    use_leftovers: bool,
    /// For each thickness of plate that they may be cut from.
    plates: Vec<PlateRulesJson>,
}

#[derive(Clone, Copy, Debug, Serialize, Deserialize, ToSchema)]
#[schema(as = PlateRules)]
struct PlateRulesJson {
    thickness: f64,
    #[serde(flatten)]
    rules: RulesJson,
}

#[derive(Clone, Copy, Debug, Serialize, Deserialize, ToSchema)]
#[schema(as = Rules)]
pub struct RulesJson {
    /// The cut's width.
    pub kerf: f64,
    pub spacing: f64,
    pub margin: f64,
    pub part_in_part: bool,
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub common_line: bool,
    pub clearances_from: BasisJson,
}

/// Where the kerf and the spacing came from. With `touching`, nothing states them and the plan is not for cutting.
#[derive(Clone, Copy, Debug, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "snake_case")]
#[schema(as = ClearancesFrom)]
pub enum BasisJson {
    Stated,
    StartingValues,
    Touching,
    NoMachine,
}

same_variants!(Basis, BasisJson: Stated, StartingValues, Touching, NoMachine);

impl From<Rules> for RulesJson {
    fn from(Rules { kerf, spacing, margin, part_in_part, common_line, basis }: Rules) -> Self {
        Self { kerf, spacing, margin, part_in_part, common_line, clearances_from: basis.into() }
    }
}

impl From<RulesJson> for Rules {
    fn from(RulesJson { kerf, spacing, margin, part_in_part, common_line, clearances_from }: RulesJson) -> Self {
        Self { kerf, spacing, margin, part_in_part, common_line, basis: clearances_from.into() }
    }
}

impl From<(&Grade, &GroupRules)> for GroupRulesJson {
    fn from((grade, rules): (&Grade, &GroupRules)) -> Self {
        let plates =
            rules.by_thickness.iter().map(|&(thickness, rules)| PlateRulesJson { thickness, rules: rules.into() });
        Self {
            thickness: grade.thickness,
            material: grade.material.clone(),
            use_leftovers: rules.use_leftovers,
            plates: plates.collect(),
        }
    }
}

impl From<&GroupRulesJson> for GroupRules {
    fn from(json: &GroupRulesJson) -> Self {
        let by_thickness = json.plates.iter().map(|plate| (plate.thickness, plate.rules.into()));
        Self { use_leftovers: json.use_leftovers, by_thickness: by_thickness.collect() }
    }
}
