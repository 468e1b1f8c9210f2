//! The methods of the built-in classes.

use std::str::FromStr;

use crate::ParseError;
use crate::tables::code;

/// A method of a built-in class.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Signature {
    /// The class that defines it.
    pub class: &'static str,
    /// Whether it is called on the class itself, as a static method or a constructor is.
    pub is_static: bool,
    /// Its signature as error messages spell it, such as `count`, `insert(_,_)`, `[_]=(_)` or `+(_)`.
    pub signature: String,
    /// For each parameter, the kinds of argument that it accepts.
    pub arguments: Vec<Vec<Argument>>,
    /// The class of its result, or `None` if that varies.
    pub result: Option<&'static str>,
    /// The id of the main rule about it.
    pub rule: &'static str,
}

impl Signature {
    pub(crate) fn from_row([class, signature, arguments, result, rule]: [&'static str; 5]) -> Result<Self, ParseError> {
        let written = code(signature)?.replace("\\|", "|");
        let signature = written.strip_prefix("static ").unwrap_or(&written).to_owned();
        let parameters = arguments.split_terminator(',').map(|kinds| kinds.trim().split('/').map(str::parse).collect());
        let parameters: Vec<_> = parameters.collect::<Result<_, _>>()?;
        if parameters.len() != signature.split(['(', '[', ',']).skip(1).filter(|rest| rest.starts_with('_')).count() {
            return Err(ParseError::new("one argument for each parameter", arguments));
        }
        Ok(Self {
            class,
            is_static: written != signature,
            signature,
            arguments: parameters,
            result: (result != "any").then_some(result),
            rule: code(rule)?,
        })
    }
}

/// A kind of value that a parameter accepts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Argument {
    /// Any value.
    Any,
    /// A number.
    Num,
    /// A number with no fraction.
    Int,
    /// An integer that is not negative.
    Count,
    /// An integer that names a place in the receiver, from its end if negative.
    Index,
    /// A string.
    String,
    /// A range.
    Range,
    /// A list.
    List,
    /// An object that a `for` loop can walk.
    Sequence,
    /// A function.
    Fn,
    /// A class.
    Class,
    /// A value that can be a map's key.
    Key,
    /// `null`, or a value that the receiver's `iterate(_)` returned.
    Iterator,
}

impl FromStr for Argument {
    type Err = ParseError;

    fn from_str(word: &str) -> Result<Self, ParseError> {
        Ok(match word {
            "any" => Self::Any,
            "num" => Self::Num,
            "int" => Self::Int,
            "count" => Self::Count,
            "index" => Self::Index,
            "string" => Self::String,
            "range" => Self::Range,
            "list" => Self::List,
            "sequence" => Self::Sequence,
            "fn" => Self::Fn,
            "class" => Self::Class,
            "key" => Self::Key,
            "iterator" => Self::Iterator,
            _ => return Err(ParseError::new("a kind of argument such as `num`", word)),
        })
    }
}
