//! What a seeded fault is.

use std::fmt;
use std::ops::Range;

/// A way to break one piece of C.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Kind {
    /// A comparison gives the opposite result.
    Negated,
    /// `<` and `<=`, or `>` and `>=`, are exchanged.
    Boundary,
    /// `&&` and `||`, or `true` and `false`, are exchanged.
    Logic,
    /// A `+ 1` or `- 1` is dropped.
    OffByOne,
    /// The condition of an `if` never holds.
    Check,
    /// A statement is dropped.
    Statement,
    /// An object is not made a temporary root.
    Root,
    /// The collector does not follow a reference.
    Mark,
}

impl fmt::Display for Kind {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.pad(match self {
            Kind::Negated => "negated",
            Kind::Boundary => "boundary",
            Kind::Logic => "logic",
            Kind::OffByOne => "off-by-one",
            Kind::Check => "check",
            Kind::Statement => "statement",
            Kind::Root => "root",
            Kind::Mark => "mark",
        })
    }
}

/// One change to one place in C Wren.
#[derive(Clone, Debug)]
pub(crate) struct Fault {
    /// What switches it on in the seeded build.
    pub number: usize,
    pub kind: Kind,
    pub file: &'static str,
    pub line: usize,
    pub column: usize,
    pub function: String,
    /// The bytes of the file that it changes.
    pub span: Range<usize>,
    /// The operator within the span, if the change is to an operator.
    pub operator: Option<Range<usize>>,
    /// The code in the span, on one line.
    pub code: String,
}

impl Fault {
    /// A name that lasts as long as the C source does, such as `wren_vm.c:120:3:mark`.
    pub(crate) fn id(&self) -> String {
        format!("{}:{}:{}:{}", self.file, self.line, self.column, self.kind)
    }
}
