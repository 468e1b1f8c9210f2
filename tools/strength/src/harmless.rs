//! The faults that no rule can forbid, as listed in `harmless.txt`.

use std::collections::HashMap;

use anyhow::{Context, Result, ensure};

use crate::fault::Fault;

const LIST: &str = include_str!("../harmless.txt");

/// The reason for each listed fault, by its id.
pub(crate) fn reasons(faults: &[Fault]) -> Result<HashMap<&'static str, &'static str>> {
    let reasons = parse(LIST)?;
    let ids: Vec<_> = faults.iter().map(Fault::id).collect();
    for id in reasons.keys() {
        ensure!(ids.iter().any(|it| it == id), "harmless.txt: there is no fault {id}");
    }
    Ok(reasons)
}

fn parse(list: &str) -> Result<HashMap<&str, &str>> {
    let mut reasons = HashMap::new();
    let mut reason = None;
    for (number, line) in (1..).zip(list.lines()).filter(|(_, line)| !line.is_empty() && !line.starts_with('#')) {
        if let Some(heading) = line.strip_prefix('[').and_then(|rest| rest.strip_suffix(']')) {
            reason = Some(heading);
            continue;
        }
        let reason = reason.with_context(|| format!("harmless.txt:{number}: no [reason] comes before this line"))?;
        reasons.extend(line.split_whitespace().map(|id| (id, reason)));
    }
    Ok(reasons)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_fault_has_the_reason_above_it() {
        assert_eq!(
            parse("# note\n[leak]\na b\n\n[same]\nc").unwrap(),
            [("a", "leak"), ("b", "leak"), ("c", "same")].into()
        );
        assert!(parse("a").is_err());
        assert!(parse(LIST).is_ok());
    }
}
