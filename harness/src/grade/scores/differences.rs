//! Where a fork differs on purpose.

use std::collections::HashMap;

use super::merge::Merged;
use super::rows::Row;
use crate::support::escape::visible;

/// One of a profile's waivers. Its text has been through [`visible`].
#[derive(Debug)]
pub(crate) struct Difference {
    pub name: String,
    pub reason: String,
    /// The tests that it waives, as indexes into the board's rows.
    pub rows: Vec<usize>,
}

pub(super) fn of(merged: &Merged, column: usize, rows: &[Row]) -> Vec<Difference> {
    let mut waived = HashMap::<&str, Vec<usize>>::new();
    for (index, row) in rows.iter().enumerate() {
        let name = row.result(column).and_then(|result| result.waiver.as_deref());
        name.into_iter().for_each(|name| waived.entry(name).or_default().push(index));
    }
    let difference = |(name, reason): (&String, &String)| Difference {
        name: visible(name),
        reason: visible(reason),
        rows: waived.remove(&**name).unwrap_or_default(),
    };
    merged.waivers.iter().map(difference).collect()
}
