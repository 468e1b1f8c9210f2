//! What a footprint is made of.

use std::collections::HashMap;
use std::fmt;
use std::sync::LazyLock;

use wren_spec::{Rule, Signature, spec};

use super::vocabulary::{CONSTRUCTS, Row};

/// A construct of the language, such as `while`, or a built-in method, such as `List.swap(_,_)`.
///
/// They are ordered as [`Thing::all`] gives them: the constructs by stage, and then the methods as the spec lists them.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Thing(u16);

static NAMES: LazyLock<Vec<String>> = LazyLock::new(|| {
    let methods = spec().signatures().iter().map(|method| format!("{}.{}", method.class, method.signature));
    CONSTRUCTS.iter().map(|row| row.0.to_owned()).chain(methods).collect()
});

impl Thing {
    pub fn all() -> impl Iterator<Item = Thing> + Clone {
        (0..NAMES.len() as u16).map(Thing)
    }

    /// The thing that has this [`Thing::name`].
    pub fn named(name: &str) -> Option<Thing> {
        static BY_NAME: LazyLock<HashMap<&str, Thing>> =
            LazyLock::new(|| Thing::all().map(|thing| (thing.name(), thing)).collect());
        BY_NAME.get(name).copied()
    }

    /// The name that users write and store. A static method's is spelled like any other's.
    pub fn name(self) -> &'static str {
        &NAMES[usize::from(self.0)]
    }

    /// Its entry in the spec's tables, unless it is a construct.
    pub fn method(self) -> Option<&'static Signature> {
        spec().signatures().get(usize::from(self.0).checked_sub(CONSTRUCTS.len())?)
    }

    /// The rule that defines it.
    pub fn rule(self) -> &'static Rule {
        let id = self.method().map_or_else(|| CONSTRUCTS[usize::from(self.0)].2, |method| method.rule);
        spec().rule(id).expect("a test shows that each thing's rule exists")
    }

    /// How a sentence in Markdown refers to it, such as "a raw string" or "`List.swap(_,_)`".
    pub fn title(self) -> String {
        self.row().map_or_else(|| format!("`{self}`"), |row| row.3.to_owned())
    }

    pub(super) fn row(self) -> Option<&'static Row> {
        CONSTRUCTS.get(usize::from(self.0))
    }
}

impl fmt::Display for Thing {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl fmt::Debug for Thing {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}
