//! The language in the order in which one would build it.

use std::collections::HashMap;
use std::fmt;
use std::sync::LazyLock;

use wren_spec::{Feature, Kind, Rule};

use super::thing::Thing;

/// One step of building a Wren, numbered from 1. Each needs those before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Stage(u8);

/// A stage's title, and the chapters and topics that it takes up. A built-in method comes with the rule that defines it.
/// The longest match decides.
const STAGES: [(&str, &[&str]); 13] = [
    (
        "Literals and printing",
        &[
            "lexical",
            "newlines",
            "grammar",
            "values",
            "calls",
            "errors",
            "dropped",
            "system",
            "bool.to-string",
            "null.to-string",
            "num.to-string",
            "string.value.to-string",
        ],
    ),
    (
        "Operators and variables",
        &[
            "expressions",
            "variables",
            "bool",
            "null",
            "num.arithmetic",
            "num.remainder",
            "num.compare",
            "num.equality",
            "object.equality",
            "object.inequality",
            "object.not",
        ],
    ),
    ("Control flow", &["control"]),
    ("Numbers", &["num"]),
    (
        "Lists, ranges and `for`",
        &["list", "range", "num.range", "system.print-all", "system.write-all", "system.elements"],
    ),
    ("Strings", &["string", "num.from-string"]),
    ("Functions and closures", &["functions", "fn", "limits.parameters.accepted", "limits.arguments.accepted"]),
    ("Classes", &["classes", "object.to-string"]),
    ("Inheritance and reflection", &["object", "class", "expressions.is"]),
    ("Maps and sequences", &["map", "sequence", "list.sort"]),
    ("Fibers and errors", &["fibers", "fiber"]),
    (
        "Modules and attributes",
        &["modules", "meta", "random", "attributes", "class.attributes", "system.clock", "system.gc"],
    ),
    ("Limits and compatibility", &["limits", "embedding", "slots", "handles", "foreign", "host"]),
];

impl Stage {
    pub const FIRST: Stage = Stage(1);
    pub const LAST: Stage = Stage(STAGES.len() as u8);

    pub fn all() -> impl Iterator<Item = Stage> {
        (1..=Self::LAST.0).map(Stage)
    }

    pub fn number(self) -> u8 {
        self.0
    }

    /// In Markdown.
    pub fn title(self) -> &'static str {
        STAGES[usize::from(self.0) - 1].0
    }

    /// The stage that takes up this rule. What only a drop-in replacement for C Wren needs comes last.
    pub fn of_rule(rule: &Rule) -> Stage {
        if matches!(rule.kind, Kind::Optional(Feature::CCompat | Feature::Host)) {
            return Self::LAST;
        }
        let is_under =
            |topic: &&&str| rule.id.strip_prefix(**topic).is_some_and(|rest| rest.is_empty() || rest.starts_with('.'));
        let matches = Self::all()
            .zip(&STAGES)
            .filter_map(|(stage, row)| Some((row.1.iter().filter(is_under).map(|it| it.len()).max()?, stage)));
        matches.max().map_or(Self::FIRST, |(_, stage)| stage)
    }

    /// The stage that gives a core class its name: that of its first static method, or else that of reflection.
    pub(super) fn of_class(name: &[u8]) -> Option<Stage> {
        static ALL: LazyLock<HashMap<&[u8], Stage>> = LazyLock::new(|| {
            let reflection = Thing::named("a is b").map_or(Stage::LAST, Stage::of_thing);
            let mut all = HashMap::new();
            for (thing, method) in Thing::all().filter_map(|thing| Some((thing, thing.method()?))) {
                let stage = Stage::of_thing(thing).max(if method.is_static { Stage::FIRST } else { reflection });
                all.entry(method.class.as_bytes()).and_modify(|it| *it = stage.min(*it)).or_insert(stage);
            }
            all
        });
        ALL.get(name).copied()
    }

    /// The stage that brings this in.
    pub fn of_thing(thing: Thing) -> Stage {
        thing.row().map_or_else(|| Self::of_rule(thing.rule()), |row| Stage(row.1))
    }
}

impl std::str::FromStr for Stage {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let stage = Self::all().find(|stage| text.parse() == Ok(stage.0));
        stage.ok_or_else(|| format!("a stage is a number from 1 to {}", Self::LAST))
    }
}

impl fmt::Display for Stage {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}
