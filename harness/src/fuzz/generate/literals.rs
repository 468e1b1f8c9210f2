//! Constants, most of them at the edge of something.

use super::Writer;
use crate::fuzz::program::{Form, Node, Type};

/// Each type's constants, simplest first. Hexadecimal ones are in parentheses because C Wren miscounts a line that
/// ends with one.
#[rustfmt::skip]
const POOLS: &[(Type, &[&str])] = &[
    (Type::Count, &["0", "1", "2", "3", "4", "1", "2"]),
    (Type::Index, &["-1", "-2", "-3", "-4", "5", "6", "-1"]),
    (Type::Shift, &["7", "8", "15", "16", "30", "31", "0.5", "1.5", "2.5", "0.1", "10", "(0x1F)"]),
    (Type::Bits, &[
        "32", "100", "255", "256", "65535", "65536", "2147483647", "2147483648", "4294967295", "(0xff)", "(0xdeadBEEF)",
        "1e3", "123.456", "0.49999999999999994", "0.0001", "0.00001", "1e-7", "007",
    ]),
    (Type::Plain, &[
        "-0.5", "-1.5", "-2.5", "-7", "-255", "4294967296", "-2147483649", "99999999999999", "100000000000000",
        "123456789012345", "9007199254740991", "9007199254740992", "-9007199254740993", "1e21", "1.5e300", "-1e308",
        "2.5E-300", "(1/0)", "(-1/0)",
    ]),
    (Type::Num, &["-0", "(0/0)"]),
    (Type::String, &[
        r#""""#, r#""a""#, r#""b""#, r#""ab""#, r#""abc""#, r#""banana""#, r#""a,b,,c""#, r#"",""#, r#"" ""#, r#""1""#,
        r#""  a b\t""#, r#""\n a\r ""#, r#""null""#, r#""aaa""#, r#""\"\\\%""#, r#""\x41\u0042""#, r#""// /*""#,
    ]),
    (Type::String, &[
        r#""é""#, r#""aéb""#, r#""€""#, r#""a€é""#, r#""🐦""#, r#""é🐦a€""#, r#""\u07ff\u0800""#, r#""\U0001F426""#,
        r#""\x7f\u0080""#, r#""\uffff""#, r#""\xc3\xa9""#, r#""\a\b\f\v""#,
    ]),
    (Type::Bytes, &[r#""\0""#, r#""a\0b""#, r#""\x80""#, r#""\xc3""#, r#""a\xa9\xa9b""#, r#""\xe2\x82""#, r#""\xfe""#]),
    (Type::Null, &["null"]),
    (Type::Bool, &["true", "false"]),
    (Type::Class, &["Num", "Object", "Class", "String", "Bool", "Null", "List", "Map", "Range", "Sequence", "Fn", "Fiber"]),
    (Type::Span, &["(0..1)", "(0...0)", "(1..3)", "(0..-1)", "(0...-1)", "(3..1)", "(2...0)", "(-1..0)", "(-2..-1)", "(1..1)"]),
    (Type::Range, &["(0.5..2)", "(0..1.5)", "(0..1/0)", "(1e10..0)", "(-0...0)"]),
    (Type::Sequence(&Type::Plain), &["(0.5..3)", "(2...-0.5)", "(1..1.5)", "(0.25...2.25)", "(4294967295..4294967297)"]),
    (Type::Codes, &[r#""ab".bytes"#, r#""aé".codePoints"#]),
    (Type::Entry, &["{1: 2}.toList[0]"]),
    (Type::Fiber, &["Fiber.new {}"]),
];

/// A few simple constants that can stand in `slot`, simplest first.
pub(crate) fn simple_literals(slot: Type) -> impl Iterator<Item = Node> {
    const SIMPLE: [(Type, &str); 10] = [
        (Type::Count, "0"),
        (Type::Count, "1"),
        (Type::String, r#""a""#),
        (Type::Bool, "true"),
        (Type::Null, "null"),
        (Type::Class, "Num"),
        (Type::Span, "(0..1)"),
        (Type::Index, "-1"),
        (Type::Plain, "(1/0)"),
        (Type::Num, "(0/0)"),
    ];
    let empty = match slot {
        Type::List(element) | Type::Sequence(element) | Type::Walk(element) => {
            Some(Node::leaf(Form::List, Type::List(element)))
        }
        Type::Map | Type::TinyMap => Some(Node::leaf(Form::Map, slot)),
        _ => None,
    };
    let fitting = SIMPLE.into_iter().filter(move |(ty, _)| ty.fits(slot));
    empty.into_iter().chain(fitting.map(|(ty, text)| Node::literal(text, ty)))
}

impl Writer<'_> {
    /// A constant, or a collection or function made of constants.
    pub(super) fn literal(&mut self, slot: Type) -> Node {
        let pools = Vec::from_iter(POOLS.iter().filter(|(ty, _)| ty.fits(slot)));
        let node = match slot {
            Type::Num if self.dice.percent(12) => Node::literal(self.numeral(), Type::Plain),
            Type::Sequence(element) | Type::Walk(element) if pools.is_empty() || self.dice.percent(60) => {
                self.list(element, Self::literal)
            }
            Type::List(element) => self.list(element, Self::literal),
            Type::Map | Type::TinyMap => self.map(slot, Self::literal),
            Type::Fn(shape) => {
                let parameters = shape.parameters.iter().map(|_| self.fresh_name()).collect();
                Node::new(Form::Function(parameters), slot, vec![self.literal(shape.result)])
            }
            _ => {
                let (ty, texts) = self.dice.pick(&pools);
                Node::literal(self.dice.pick(texts), *ty)
            }
        };
        node.in_slot(slot)
    }

    /// A positive number with up to 17 digits, to try the reading and rounding of numbers.
    fn numeral(&mut self) -> String {
        let first = 1 + self.dice.below(9);
        let rest: String = (0..=self.dice.below(16)).map(|_| self.dice.pick(b"001234567899955") as char).collect();
        format!("{first}.{rest}e{}", self.dice.below(30) as i32 - 10)
    }

    pub(super) fn list(&mut self, element: &'static Type, part: fn(&mut Self, Type) -> Node) -> Node {
        let length = self.dice.pick(&[0, 1, 2, 3, 3, 4, 5]);
        Node::new(Form::List, Type::List(element), (0..length).map(|_| part(self, *element)).collect())
    }

    pub(super) fn map(&mut self, ty: Type, part: fn(&mut Self, Type) -> Node) -> Node {
        let length = if ty == Type::Map { self.dice.below(6) } else { self.dice.pick(&[0, 1, 1, 1]) };
        let entry = |_| {
            let key = self.dice.pick(&[Type::Count, Type::Key]);
            let parts = vec![part(self, key).in_slot(Type::Key), part(self, Type::Scalar)];
            Node::new(Form::Entry, Type::Syntax, parts)
        };
        Node::new(Form::Map, ty, (0..length).map(entry).collect())
    }
}
