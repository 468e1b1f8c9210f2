//! The forms in which `--stress` runs a test again, and their results.

use std::collections::BTreeMap;
use std::fmt;

use serde::{Deserialize, Serialize};

use super::{Cause, Counts, Level, TestId, TestResult};

/// What a variant puts under strain.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Kind {
    Hot,
    Gc,
    Nested,
    Deep,
    Api,
    Locale,
    Soak,
}

impl Kind {
    pub const ALL: [Kind; 7] = [Kind::Hot, Kind::Gc, Kind::Nested, Kind::Deep, Kind::Api, Kind::Locale, Kind::Soak];

    /// Whether it counts in the stress score. The others depend on the machine or on a feature, so each stands apart.
    pub fn is_in_score(self) -> bool {
        self <= Kind::Deep
    }

    pub fn name(self) -> &'static str {
        match self {
            Kind::Hot => "hot",
            Kind::Gc => "gc",
            Kind::Nested => "nested",
            Kind::Deep => "deep",
            Kind::Api => "api",
            Kind::Locale => "locale",
            Kind::Soak => "soak",
        }
    }
}

/// One way to rewrite a test that must not change its result. A test has at most one variant in each.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Form {
    Hot,
    GcSteps,
    GcHot,
    GcCompile,
    NestedFunction,
    NestedMethod,
    NestedFiber,
    DeepStack,
    DeepMoving,
    DeepWide,
    GcApi,
    Locale,
    Soak,
}

impl Form {
    pub const ALL: [Form; 13] = [
        Form::Hot,
        Form::GcSteps,
        Form::GcHot,
        Form::GcCompile,
        Form::NestedFunction,
        Form::NestedMethod,
        Form::NestedFiber,
        Form::DeepStack,
        Form::DeepMoving,
        Form::DeepWide,
        Form::GcApi,
        Form::Locale,
        Form::Soak,
    ];

    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|form| form.name() == name)
    }

    pub fn kind(self) -> Kind {
        self.facts().0
    }

    pub fn name(self) -> &'static str {
        self.facts().1
    }

    /// How the test runs in it.
    pub fn description(self) -> &'static str {
        self.facts().2
    }

    fn facts(self) -> (Kind, &'static str, &'static str) {
        match self {
            Form::Hot => (Kind::Hot, "hot", "300 times, in a loop in a function"),
            Form::GcSteps => (Kind::Gc, "gc-steps", "with a collection between its statements and after its operands"),
            Form::GcHot => (Kind::Gc, "gc-hot", "300 times, with collections that its own allocations set off"),
            Form::GcCompile => (Kind::Gc, "gc-compile", "as imported copies, with a collection while they compile"),
            Form::NestedFunction => (Kind::Nested, "nested-function", "in a function"),
            Form::NestedMethod => (Kind::Nested, "nested-method", "in a method of a subclass that uses fields"),
            Form::NestedFiber => (Kind::Nested, "nested-fiber", "in a fiber that yields between its statements"),
            Form::DeepStack => (Kind::Deep, "deep-stack", "under some 250 calls, where the stack must grow"),
            Form::DeepMoving => (Kind::Deep, "deep-moving", "on a stack that keeps growing under it"),
            Form::DeepWide => (Kind::Deep, "deep-wide", "after hundreds of variables and constants"),
            Form::GcApi => (Kind::Api, "gc-api", "with a collection before each of its calls of the embedding API"),
            Form::Locale => (Kind::Locale, "locale", "under a locale whose decimal point is a comma"),
            Form::Soak => (Kind::Soak, "soak", "tens of thousands of times, which must leave its peak memory level"),
        }
    }
}

/// The tests of the embedded suite that do next to nothing: one succeeds, one fails, and one drives the embedding API.
/// A form that fails around one of them fails by itself.
pub const EMPTY_TESTS: [&str; 3] = [
    "expressions/grouping/lone_group_does_nothing.wren",
    "fiber/abort/lone_abort_ends_the_script.wren",
    "embedding/interpret/runs_nothing_beside_an_unused_slot.wren",
];

impl TestId {
    /// Whether this variant tries its form alone. Any run may add such a one, so no score counts it.
    pub fn is_bare_form(&self) -> bool {
        self.form().is_some() && EMPTY_TESTS.contains(&self.file())
    }

    /// The id of this test's variant.
    pub fn in_form(&self, form: Form) -> TestId {
        TestId(format!("{}@{form}", self.0))
    }

    /// The form, if this is a variant's id.
    pub fn form(&self) -> Option<Form> {
        Form::named(self.rsplit_once('@').filter(|(test, _)| !test.contains("::"))?.1)
    }
}

/// Why a test has no variant in some form.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum LeftOut {
    /// The test is large, or does much work already.
    Heavy,
    /// The variant would rest on what the specification leaves open, or the test is not a script that can be moved.
    Unsuitable,
    /// The reference does not pass the test itself, and nothing else can check this form of it.
    Unconfirmed,
    /// The reference does not pass the variant.
    Changed,
    /// The whole suite is soaked, and shorter tests soak all that this one is about.
    Covered,
}

/// The results of the variants.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub struct Stress {
    /// Those that were asked for.
    pub forms: Vec<Form>,
    /// Not every variant of the run's tests was asked for, or the run ended early.
    pub partial: bool,
    /// Each of `forms` was tried on every test of the run.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub whole_forms: bool,
    /// How many variants were not admitted.
    pub left_out: BTreeMap<LeftOut, usize>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub causes: Vec<Cause>,
    /// In the order of their tests, and then of [`Form::ALL`].
    pub tests: Vec<TestResult>,
}

impl Stress {
    /// Whether a test of the run that has no variant in this form can have none.
    pub fn tried_all_in(&self, form: Form) -> bool {
        self.forms.contains(&form) && !(form == Form::Soak && self.left_out.contains_key(&LeftOut::Covered))
    }

    /// The counts of one kind, or of all, as they would be with `--match level`.
    pub fn counts(&self, level: Level, kind: Option<Kind>) -> Counts {
        let is_counted = |test: &&TestResult| kind.is_none() || test.id.form().map(Form::kind) == kind;
        Counts::of(self.tests.iter().filter(is_counted), level)
    }
}

impl fmt::Display for Kind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl fmt::Display for Form {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl fmt::Display for LeftOut {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            LeftOut::Heavy => "of tests that are heavy already",
            LeftOut::Unsuitable => "of tests that do not suit the form",
            LeftOut::Unconfirmed => "of tests that the reference does not pass",
            LeftOut::Changed => "on which the reference gives another result",
            LeftOut::Covered => "of tests that are soaked only when their folder is named",
        })
    }
}
