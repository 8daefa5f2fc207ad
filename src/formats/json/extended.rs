//! A released wire struct with the fields that came later. Those structs cannot gain fields, so the additions are a
//! tree of the same shape beside them, and the two are written as one document.

use std::fmt::{self, Write};

use serde::de::{Deserializer, MapAccess, Visitor};
use serde::ser::Error;
use serde::{Serialize, Serializer};
use serde_json::value::RawValue;

#[derive(Clone, Debug)]
pub(crate) struct Extended<Released, Added> {
    pub released: Released,
    pub added: Added,
}

impl<Released: Serialize, Added: Serialize> Serialize for Extended<Released, Added> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let merged = || {
            let (released, added) = (serde_json::to_string(&self.released)?, serde_json::to_string(&self.added)?);
            let mut text = String::with_capacity(released.len() + added.len());
            merge(&released, &added, &mut text)?;
            RawValue::from_string(text)
        };
        merged().map_err(S::Error::custom)?.serialize(serializer)
    }
}

/// Objects merge by name and lists by position. It works on the text, so that metadata stays as it was written.
fn merge(released: &str, added: &str, out: &mut String) -> serde_json::Result<()> {
    match (released.as_bytes().first(), added) {
        (_, "{}" | "[]") => out.push_str(released),
        (Some(b'{'), _) if added.starts_with('{') => merge_objects(released, added, out)?,
        (Some(b'['), _) if added.starts_with('[') => merge_lists(released, added, out)?,
        _ => out.push_str(added),
    }
    Ok(())
}

fn merge_objects(released: &str, added: &str, out: &mut String) -> serde_json::Result<()> {
    let members = |text| serde_json::Deserializer::from_str(text).deserialize_map(Members);
    let mut added = members(added)?;
    let mut joint = '{';
    for (name, value) in members(released)? {
        write!(out, "{}\"{name}\":", std::mem::replace(&mut joint, ',')).ok();
        let addition = added.iter().position(|(other, _)| *other == name).map(|index| added.remove(index).1);
        merge(value.get(), addition.map_or("{}", RawValue::get), out)?;
    }
    for (name, value) in added {
        write!(out, "{}\"{name}\":{value}", std::mem::replace(&mut joint, ',')).ok();
    }
    out.push('}');
    Ok(())
}

fn merge_lists(released: &str, added: &str, out: &mut String) -> serde_json::Result<()> {
    let added: Vec<&RawValue> = serde_json::from_str(added)?;
    out.push('[');
    for (index, value) in serde_json::from_str::<Vec<&RawValue>>(released)?.into_iter().enumerate() {
        out.extend((index > 0).then_some(','));
        merge(value.get(), added.get(index).map_or("{}", |addition| addition.get()), out)?;
    }
    out.push(']');
    Ok(())
}

/// Reads the members of an object of our own, whose names have no escapes.
struct Members;

impl<'de> Visitor<'de> for Members {
    type Value = Vec<(&'de str, &'de RawValue)>;

    fn expecting(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str("an object")
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Self::Value, A::Error> {
        std::iter::from_fn(|| map.next_entry().transpose()).collect()
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn additions_join_their_objects_at_any_depth_and_the_rest_keeps_its_text() {
        let released = r#"{"a":[{"x":1.10},{"x":2}],"metadata":{"n": 12345678901234567890123},"b":[]}"#;
        let mut merged = String::new();
        super::merge(released, r#"{"c":[],"a":[{},{"y":3}]}"#, &mut merged).unwrap();
        assert_eq!(
            merged,
            r#"{"a":[{"x":1.10},{"x":2,"y":3}],"metadata":{"n": 12345678901234567890123},"b":[],"c":[]}"#
        );
    }
}
