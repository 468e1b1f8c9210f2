//! What the generator knows about a value before the program runs.
//!
//! These types are finer than Wren's classes, because they carry what keeps a program specified: a bitwise operator
//! takes only [`Type::Bits`], and a map, whose order is open, is not a [`Type::Any`] that could be printed.

/// A set of values. An expression may also fail, and one that the shrinker has cut into may give `null`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Type {
    /// A part of a construct that cannot stand elsewhere, and that nothing else can stand in for.
    Syntax,
    /// A statement. Any expression may be one.
    Statement,
    /// Any value whose text is specified.
    Any,
    /// Any value that holds no other.
    Scalar,
    /// A scalar for which it is specified which others it matches as a map's key.
    Key,
    Null,
    Bool,
    Class,
    Num,
    /// A number other than nan and -0.
    Plain,
    /// A number from 0 to 2^32 - 1.
    Bits,
    /// A number from 0 to 31.
    Shift,
    /// An integer near zero.
    Index,
    /// An integer from 0 to 4.
    Count,
    /// Well-formed UTF-8 with no NUL.
    String,
    /// A string that may be ill-formed, but has no overlong form and no byte 0xff.
    Bytes,
    /// The `bytes` or `codePoints` of a string.
    Codes,
    Range,
    /// A range between two of [`Type::Index`], which is short enough to walk.
    Span,
    List(&'static Type),
    /// A short sequence with a specified order.
    Sequence(&'static Type),
    /// A sequence that is never stored, because C Wren confuses two walks of one `take` view.
    Walk(&'static Type),
    /// A map from keys to scalars.
    Map,
    /// A map with at most one entry, and so with only one order.
    TinyMap,
    /// An entry of a map.
    Entry,
    Fn(&'static Shape),
    Fiber,
    /// An instance of one of the program's classes, all of which have the same methods.
    Instance,
}

/// How a function or method may be called, and what it may do.
#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Shape {
    pub parameters: &'static [Type],
    pub result: Type,
    /// Code calls only what has a lower level than its own, which is why programs end.
    pub level: u8,
    /// Whether it may raise an error or yield.
    pub may_fail: bool,
}

impl Type {
    /// Whether every value of this type may stand where one of `slot` is wanted.
    pub(crate) fn fits(self, slot: Self) -> bool {
        match (self, slot) {
            (Self::Syntax, _) | (_, Self::Syntax) => false,
            _ if self == slot => true,
            (_, Self::Statement) => true,
            (Self::List(element), Self::Any) => element.fits(Self::Any),
            (Self::String, Self::Bytes) | (Self::Count, Self::Index) | (Self::Span, Self::Range) => true,
            (Self::Plain, Self::Key) => true,
            // A string's `contains` takes only strings, so it cannot pass for a sequence of anything wider.
            (Self::String, Self::Sequence(wanted) | Self::Walk(wanted)) => *wanted == Self::String,
            (Self::Walk(_), Self::Sequence(_)) => false,
            (_, Self::Sequence(wanted) | Self::Walk(wanted)) => self.element().is_some_and(|own| own.fits(*wanted)),
            _ => self.wider().is_some_and(|wider| wider.fits(slot)),
        }
    }

    fn wider(self) -> Option<Self> {
        Some(match self {
            Self::Count => Self::Shift,
            Self::Shift => Self::Bits,
            Self::Bits | Self::Index => Self::Plain,
            Self::Plain => Self::Num,
            Self::Null | Self::Bool | Self::Class | Self::String | Self::Span => Self::Key,
            Self::Key | Self::Num | Self::Range => Self::Scalar,
            Self::Scalar | Self::TinyMap | Self::Entry | Self::Fn(_) | Self::Fiber | Self::Instance => Self::Any,
            _ => return None,
        })
    }

    /// What a walk of it gives, if it may be walked.
    pub(crate) fn element(self) -> Option<&'static Self> {
        match self {
            Self::List(element) | Self::Sequence(element) | Self::Walk(element) => Some(element),
            Self::String => Some(&Self::String),
            Self::Codes => Some(&Self::Plain),
            Self::Span => Some(&Self::Index),
            Self::TinyMap => Some(&Self::Entry),
            _ => None,
        }
    }

    /// Whether printing, comparing or walking such a value can run the program's own code.
    pub(crate) fn runs_code(self) -> bool {
        match self {
            Self::List(element) => element.runs_code(),
            _ => matches!(self, Self::Any | Self::Instance | Self::Sequence(_) | Self::Walk(_)),
        }
    }

    /// Whether such a value can keep a local variable alive.
    pub(crate) fn captures(self) -> bool {
        match self {
            Self::List(element) => element.captures(),
            _ => matches!(self, Self::Fn(_) | Self::Fiber | Self::Sequence(_) | Self::Walk(_)),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::Type::*;

    #[test]
    fn narrow_numbers_fit_wider_slots() {
        for slot in [Shift, Bits, Index, Plain, Num, Key, Scalar, Any, Statement] {
            assert!(Count.fits(slot), "{slot:?}");
        }
    }

    #[test]
    fn nothing_fits_where_it_would_be_unspecified() {
        let refused = [
            (Num, Key),
            (Index, Bits),
            (Bits, Shift),
            (Map, Any),
            (Map, Walk(&Entry)),
            (Bytes, Any),
            (Range, Walk(&Num)),
            (Walk(&Num), Sequence(&Num)),
            (List(&Plain), List(&Num)),
        ];
        for (value, slot) in refused {
            assert!(!value.fits(slot), "{value:?} in {slot:?}");
        }
    }
}
