use super::parse;
use crate::{Argument, Associativity, BasisKind, Feature, Form, Kind, Version};

const BOATS: &str = r"# Boats and ships

| Class | Signature | Arguments | Result | Rule |
|---|---|---|---|---|
| Boat | `static new_()` | | Boat | `boats.hull.floats` |
| Boat | `\|(_)` | index/range | any | `boats.hull.floats` |

| Level | Operators | Form | Associativity | Overloadable |
|---|---|---|---|---|
| 13 | `&&` `\|\|` | infix | left | no |

### `boats.hull.floats`

A boat floats.

```wren
### `not.a.rule`
```

### `boats.hull.leaks`

*since 0.4.0; optional: c-compat*

Basis: observed in C Wren. Also
known as `boats.hull.drips`, `ships.keel.leaks`.

It may leak.

## Tables

| Limit | Value | Rule |
|---|---|---|
| oars | 8 | `boats.hull.floats` |

| Message | Raised when |
|---|---|
| `<name> sank.` | It leaks |
";

#[test]
fn a_rule_runs_from_its_tags_to_the_next_heading() {
    let (spec, faults) = parse(&[("07-boats.md", BOATS)]);
    assert_eq!(faults, [""; 0]);
    assert_eq!((spec.chapters()[0].id, spec.chapters()[0].title), ("boats", "Boats and ships"));
    let [floats, leaks] = spec.rules() else { panic!("{:?}", spec.rules()) };
    assert_eq!((floats.since, floats.kind, floats.line), (Version::OLDEST, Kind::Required, 12));
    assert_eq!(floats.summary, "A boat floats.");
    assert_eq!(floats.text, "A boat floats.\n\n```wren\n### `not.a.rule`\n```");
    assert_eq!((leaks.since, leaks.kind), (Version::new(0, 4, 0), Kind::Optional(Feature::CCompat)));
    assert_eq!(leaks.text, "It may leak.");
    assert_eq!(spec.rule("boats.hull.leaks"), Some(leaks));
    assert_eq!(spec.rule("boats.hull"), None);
}

#[test]
fn a_rule_is_found_by_its_aliases() {
    let (spec, _) = parse(&[("07-boats.md", BOATS)]);
    let leaks = spec.rule("ships.keel.leaks").unwrap();
    assert_eq!((leaks.id, &*leaks.aliases), ("boats.hull.leaks", &["boats.hull.drips", "ships.keel.leaks"][..]));
    assert_eq!(leaks.basis.as_ref().unwrap().kind(), BasisKind::Observed);
}

#[test]
fn tables_are_typed() {
    let (spec, _) = parse(&[("07-boats.md", BOATS)]);
    let [new, or] = spec.signatures() else { panic!("{:?}", spec.signatures()) };
    assert_eq!((new.is_static, &*new.signature, new.result, new.arguments.len()), (true, "new_()", Some("Boat"), 0));
    assert_eq!((or.is_static, &*or.signature, or.result, or.rule), (false, "|(_)", None, "boats.hull.floats"));
    assert_eq!(or.arguments, [[Argument::Index, Argument::Range]]);
    let or = &spec.operators()[1];
    assert_eq!((&*or.symbol, or.level, or.form), ("||", 13, Form::Infix));
    assert_eq!((or.associativity, or.is_overloadable), (Associativity::Left, false));
    assert_eq!((spec.limits()[0].name, spec.limits()[0].value), ("oars", 8));
    assert_eq!((spec.messages()[0].text, spec.messages()[0].raised_when), ("<name> sank.", "It leaks"));
}

#[test]
fn a_checkout_with_crlf_reads_the_same() {
    let (spec, faults) = parse(&[("07-boats.md", BOATS.replace('\n', "\r\n").leak())]);
    assert_eq!(faults, [""; 0]);
    assert_eq!(spec.rules().iter().map(|rule| rule.summary).collect::<Vec<_>>(), ["A boat floats.", "It may leak."]);
    assert_eq!(spec.signatures(), parse(&[("07-boats.md", BOATS)]).0.signatures());
}

#[test]
fn each_fault_names_its_file_and_line() {
    for (right, wrong, fault) in [
        ("# Boats", "Boats", "1: expected a title"),
        ("| Result | Rule", "| Rule", "3: expected the usual columns"),
        ("| Boat | `static", "| `static", "5: expected a cell for each column"),
        ("index/range", "index/rnage", "6: expected a kind of argument"),
        ("index/range", "index, range", "6: expected one argument for each parameter"),
        ("| left |", "| up |", "10: expected `left` or `right`"),
        ("c-compat", "compat", "20: expected the feature"),
        ("since 0.4.0", "since four", "20: expected a Wren version"),
        ("since 0.4.0", "unspecified", "20: expected at most one"),
        ("since 0.4.0", "new", "20: expected `required`"),
        ("hull.leaks", "hull.floats", "20: expected an id that no other rule has"),
        ("boats.hull.leaks", "ships.hull.leaks", "20: expected an id that is named for this chapter"),
        ("`boats.hull.leaks`", "Leaks", "20: expected text in backticks"),
        ("observed in", "seen in", "20: expected `documented in`"),
        ("hull.drips", "hull.floats", "20: expected an id that no other rule has"),
        ("hull.drips", "drips", "20: expected an alias in the form"),
        ("It may leak.", "*unspecified*\n\nIt may leak.", "20: expected the tags, then the basis"),
        ("A boat floats.", "It floats.\nBasis: observed in C Wren.", "12: expected the tags, then the basis"),
        ("It may leak.", "", "20: expected a rule with some text"),
        ("## Tables", "```", "29: expected an end to this code block"),
        ("| 8 |", "| many |", "33: expected a number"),
    ] {
        let (_, faults) = parse(&[("07-boats.md", BOATS.replace(right, wrong).leak())]);
        assert!(faults.len() == 1 && faults[0].starts_with(&format!("07-boats.md:{fault}")), "{wrong}: {faults:?}");
    }
}
