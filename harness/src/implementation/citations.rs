//! From a rule to the places in the reference that implement it.

use wren_ref::CITATIONS;
use wren_spec::Rule;

/// How many parts of an id of the rule `cited` gives, if it is that id or the start of it.
fn closeness(cited: &str, rule: &Rule) -> Option<usize> {
    let covers = |id: &&str| id.strip_prefix(cited).is_some_and(|rest| rest.is_empty() || rest.starts_with('.'));
    [rule.id].iter().chain(&rule.aliases).any(covers).then(|| cited.split('.').count())
}

/// The places that name the rule most closely, each as `file:line` in this project's repository.
pub(crate) fn places(rule: &Rule) -> Vec<String> {
    let closest = CITATIONS.iter().filter_map(|(cited, ..)| closeness(cited, rule)).max();
    let found = CITATIONS.iter().filter(|(cited, ..)| closest.is_some() && closeness(cited, rule) == closest);
    let mut places: Vec<String> = found.map(|(_, file, line)| format!("interpreter/{file}:{line}")).collect();
    places.dedup();
    places
}

#[cfg(test)]
mod tests {
    use wren_spec::spec;

    use super::*;

    #[test]
    fn the_reference_cites_only_rules_that_exist() {
        for (cited, file, line) in CITATIONS {
            let exists = spec().rules().iter().any(|rule| closeness(cited, rule).is_some());
            assert!(exists, "interpreter/{file}:{line} cites `{cited}`, which is no rule's id, nor the start of one");
        }
    }

    /// The chapter on dropped forms is about what the reference does not have.
    #[test]
    fn most_rules_of_every_chapter_lead_somewhere() {
        for chapter in spec().chapters().iter().filter(|chapter| chapter.id != "dropped") {
            let rules = spec().rules().iter().filter(|rule| rule.chapter == chapter.id);
            let (found, lost): (Vec<&Rule>, _) = rules.partition(|rule| !places(rule).is_empty());
            assert!(lost.len() <= found.len(), "{:?}", lost.iter().map(|rule| rule.id).collect::<Vec<_>>());
        }
    }

    #[test]
    fn a_rule_leads_to_the_closest_citation_alone() {
        for (id, file) in [("list.sort.in-place", "list.wren"), ("list.clear.empties", "list.rs")] {
            let [place] = &places(spec().rule(id).unwrap())[..] else { panic!("{id}") };
            assert!(place.starts_with(&format!("interpreter/src/library/{file}:")), "{place}");
        }
    }
}
