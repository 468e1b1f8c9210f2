//! Finds the constructs that a script is written with.

use std::collections::{HashMap, HashSet};

use bstr::ByteSlice;

use super::thing::Thing;
use crate::syntax::{self, Binding, Kind, Node, Token, TokenKind, Tree};

/// Each construct with a line that it is on, as often as it occurs.
pub(super) fn find(source: &[u8]) -> Vec<(Thing, u32)> {
    let tree = syntax::parse(source);
    let mut finder = Finder::new(&tree);
    syntax::scan(source).for_each(|token| finder.token(token));
    tree.nodes().for_each(|node| finder.node(node));
    finder.found
}

struct Finder<'t> {
    found: Vec<(Thing, u32)>,
    /// Where the declaration of each module variable ends.
    declared: HashMap<&'t [u8], usize>,
    /// The offsets of the names that `for` loops declare.
    loop_variables: HashSet<usize>,
    open_interpolations: usize,
}

impl<'t> Finder<'t> {
    fn new(tree: &'t Tree) -> Self {
        let ends = |statement: Node<'t>| {
            let is_declared_at_once = statement.kind() != Kind::Var;
            let end = move |name: Token| if is_declared_at_once { name.start } else { statement.span().end };
            statement.declared().into_iter().map(move |name| (name.text, end(name)))
        };
        let declared =
            tree.root().children().filter(|statement| statement.kind() != Kind::For).flat_map(ends).collect();
        let loops = tree.nodes().filter(|node| node.kind() == Kind::For);
        let loop_variables = loops.flat_map(Node::declared).map(|name| name.start).collect();
        Finder { found: Vec::new(), declared, loop_variables, open_interpolations: 0 }
    }

    fn add(&mut self, name: &str, token: Token) {
        self.add_on(name, token.line);
    }

    fn add_on(&mut self, name: &str, line: u32) {
        self.found.push((Thing::named(name).unwrap_or_else(|| panic!("`{name}` is not in the vocabulary")), line));
    }

    fn add_if(&mut self, holds: bool, name: &str, token: Token) {
        if holds {
            self.add(name, token);
        }
    }

    /// What one token shows by itself.
    fn token(&mut self, token: Token) {
        let text = token.text;
        match token.kind {
            TokenKind::Space => self.add_if(text.ends_with(b"\r"), "crlf", token),
            TokenKind::ByteOrderMark => self.add("byte-order-mark", token),
            TokenKind::Shebang => self.add("shebang", token),
            TokenKind::LineComment => self.add("line-comment", token),
            TokenKind::BlockComment => {
                self.add("block-comment", token);
                self.add_if(text[2..].contains_str("/*"), "nested-comment", token);
            }
            TokenKind::Number if text.starts_with(b"0x") => self.add("hex-number", token),
            TokenKind::Number => {
                self.add("number", token);
                self.add_if(text.contains(&b'.'), "fraction", token);
                self.add_if(text.find_byteset("eE").is_some(), "exponent", token);
            }
            TokenKind::RawString => self.add("raw-string", token),
            TokenKind::String | TokenKind::StringStart | TokenKind::StringMiddle | TokenKind::StringEnd => {
                self.string(token)
            }
            TokenKind::Keyword if token.is_any(&["true", "false"]) => self.add("boolean", token),
            TokenKind::Keyword => self.add_if(token.is_any(&["null", "else"]), &token.name(), token),
            _ => {}
        }
    }

    fn string(&mut self, token: Token) {
        self.add("string", token);
        self.add_if(!token.text.is_ascii(), "non-ascii-string", token);
        self.add_if(token.last_line() > token.line, "multiline-string", token);
        if token.kind == TokenKind::StringStart {
            self.add("interpolation", token);
            self.add_if(self.open_interpolations > 0, "nested-interpolation", token);
            self.open_interpolations += 1;
        }
        self.open_interpolations -= usize::from(token.kind == TokenKind::StringEnd);
        let (mut bytes, mut line) = (token.text.iter(), token.line);
        while let Some(&byte) = bytes.next() {
            line += u32::from(byte == b'\n');
            let name = match (byte == b'\\').then(|| bytes.next()).flatten() {
                Some(b'"' | b'\\' | b'%') => "delimiter-escape",
                Some(b'a' | b'b' | b't' | b'n' | b'v' | b'f' | b'r') => "control-escape",
                Some(b'e') => "esc-escape",
                Some(b'0') => "nul-escape",
                Some(b'x') => "byte-escape",
                Some(b'u') => "unicode-escape",
                Some(b'U') => "long-unicode-escape",
                _ => continue,
            };
            self.add_on(name, line);
        }
    }

    fn node(&mut self, node: Node) {
        let Some(token) = node.token() else {
            // Nothing else can be without tokens.
            let closer = node.next_token().filter(|_| node.kind() == Kind::Body);
            return closer.into_iter().for_each(|closer| self.add("empty-body", closer));
        };
        let first = node.tokens()[0];
        let is_local = || node.parent().is_some_and(|parent| parent.kind() != Kind::Module);
        match node.kind() {
            Kind::Var => {
                self.add("var", first);
                self.add_if(node.tokens().len() == 2, "var-without-value", first);
                self.add_if(is_local(), "local-variable", first);
            }
            Kind::Class => {
                self.add("class", token);
                self.add_if(node.has_modifier("foreign"), "foreign-class", token);
                self.add_if(node.receiver().is_some(), "superclass", token);
                self.add_if(is_local(), "local-class", token);
                self.add_if(method_around(node).is_some(), "nested-class", token);
            }
            Kind::Import => {
                self.add("import", first);
                self.add_if(node.child(Kind::ImportedName).is_some(), "import-for", token);
                self.add_if(is_local(), "local-import", first);
            }
            Kind::ImportedName => self.add_if(first != token, "import-as", first),
            Kind::If | Kind::While | Kind::For | Kind::Break | Kind::Continue | Kind::Super => {
                self.add(&first.name(), first)
            }
            Kind::Return => {
                self.add("return", token);
                self.add_if(node.tokens().len() == 1, "bare-return", token);
                self.add_if(function_around(node).is_none(), "module-return", token);
            }
            Kind::Block => self.add("block", token),
            Kind::Body => self.add_if(node.is_one_line(), "expression-body", token),
            Kind::Method => self.method(node, token),
            Kind::Attribute => {
                self.add("attribute", first);
                self.add_if(beside(node, first, 1).is_some_and(|next| next.is("!")), "runtime-attribute", first);
                self.add_if(node.tokens().last().is_some_and(|last| last.is(")")), "attribute-group", first);
            }
            Kind::Function => {
                self.add("block-argument", token);
                let has_parameters = node.child(Kind::Parameter).is_some();
                self.add_if(has_parameters, "block-parameters", token);
                let is_fiber = node.parent().and_then(Node::receiver).is_some_and(|it| it.text() == b"Fiber");
                self.add_if(has_parameters && is_fiber, "fiber-parameter", token);
                let arguments = node.parent().and_then(|call| call.child(Kind::Arguments));
                self.add_if(arguments.is_some(), "block-after-arguments", token);
            }
            Kind::Arguments | Kind::List | Kind::Map => self.brackets(node, token),
            Kind::Variable => self.variable(node, token),
            Kind::Field if token.kind == TokenKind::StaticField => self.add("static-field", token),
            Kind::Field => {
                self.add("field", token);
                self.add_if(is_in_block_argument(node), "field-in-function", token);
            }
            Kind::This => {
                self.add("this", token);
                self.add_if(is_in_block_argument(node), "this-in-function", token);
            }
            Kind::Group => self.add("grouping", token),
            Kind::Prefix | Kind::Infix | Kind::Conditional => self.operator(node, token),
            Kind::Assignment => self.assignment(node, token),
            Kind::Call => self.call(node, token),
            Kind::Subscript => self.add("subscript", token),
            _ => {}
        }
    }

    fn method(&mut self, node: Node, name: Token) {
        self.add_if(node.has_modifier("foreign"), "foreign-method", name);
        self.add_if(node.has_modifier("static"), "static", name);
        let header = node.tokens().iter().skip_while(|token| token.start <= name.start).take_while(|it| !it.is("{"));
        let form = match (name.is_name(), header.clone().any(|token| token.is("="))) {
            _ if node.has_modifier("construct") => "construct",
            (true, true) => "setter",
            (true, false) if header.clone().any(|token| token.is("(")) => "method",
            (true, false) => "getter",
            (false, true) => "subscript-setter",
            (false, false) if name.is("[") => "subscript-method",
            (false, false) => "operator-method",
        };
        self.add(form, name);
        self.add_if(form == "getter" && name.is("toString"), "to-string-method", name);
        self.add_if(form == "method" && name.is("iterate"), "iterate-method", name);
        self.add_if(name.is_any(&["==", "!="]), "equality-method", name);
        self.add_if(name.is("!"), "not-method", name);
        self.add_if(form == "operator-method" && node.has_modifier("static"), "static-operator", name);
        let is_prefix = node.child(Kind::Parameter).is_none() && name.is_any(&["-", "!", "~"]);
        self.found.extend(Thing::named(&operator_name(name, is_prefix)).map(|operator| (operator, name.line)));
    }

    fn brackets(&mut self, node: Node, opener: Token) {
        self.add_if(node.kind() == Kind::List, "list", opener);
        self.add_if(node.kind() == Kind::Map, "map", opener);
        let mut from_the_end = node.tokens().iter().rev().skip(1).filter(|token| !token.is("\n"));
        let comma = from_the_end.next().filter(|last| last.is(",") && node.kind() != Kind::Arguments);
        comma.into_iter().for_each(|&comma| self.add("trailing-comma", comma));
        // A break inside an element is that element's own affair.
        let mut line = opener.line;
        for child in node.children() {
            let ([first, ..], [.., last]) = (child.tokens(), child.tokens()) else { continue };
            if first.line > line {
                self.add_on("line-break-in-brackets", line);
            }
            line = last.last_line();
        }
        if node.tokens().last().is_some_and(|closer| closer.line > line) {
            self.add_on("line-break-in-brackets", line);
        }
    }

    fn variable(&mut self, node: Node, name: Token) {
        if let Some(Binding::Local { declared_at, is_captured }) = node.binding() {
            self.add_if(is_captured, "capture", name);
            self.add_if(is_captured && self.loop_variables.contains(&declared_at), "captured-loop-variable", name);
        } else {
            self.add_if(self.declared.get(name.text).is_some_and(|&end| name.start < end), "forward-reference", name);
        }
    }

    fn operator(&mut self, node: Node, operator: Token) {
        self.add(&operator_name(operator, node.kind() == Kind::Prefix), operator);
        self.add_if(beside(node, operator, 1).is_some_and(|next| next.is("\n")), "line-break-after-operator", operator);
    }

    fn assignment(&mut self, node: Node, equals: Token) {
        let Some(target) = node.children().next() else { return };
        let (name, if_used) = match target.kind() {
            Kind::Subscript => ("subscript-assignment", "subscript-assignment-value"),
            Kind::Call => ("setter-call", "setter-value"),
            _ => ("assignment", "assignment-value"),
        };
        self.add(name, equals);
        self.add_if(is_value_used(node), if_used, equals);
        let is_captured = matches!(target.binding(), Some(Binding::Local { is_captured: true, .. }));
        self.add_if(is_captured, "captured-assignment", equals);
    }

    fn call(&mut self, node: Node, name: Token) {
        let has_list = node.child(Kind::Arguments).or(node.child(Kind::Function)).is_some();
        self.add(if has_list { "method-call" } else { "getter-call" }, name);
        let Some(receiver) = node.receiver() else {
            self.add("implicit-this", name);
            return self.add_if(is_in_block_argument(node), "this-in-function", name);
        };
        if name.is("super") && receiver.kind() == Kind::Super {
            let is_constructor = method_around(node).is_some_and(|method| method.has_modifier("construct"));
            self.add(if is_constructor { "super-constructor" } else { "unnamed-super" }, name);
        }
        if let Some(newline) = beside(node, name, -1).filter(|before| before.is("\n")) {
            self.add("trailing-dot", newline);
        }
        if let Some(newline) = receiver.next_token().filter(|next| next.is("\n")) {
            self.add_on("leading-dot", newline.line + 1);
        }
        self.add_if(receiver.text() == b"System" && name.is("print") && is_value_used(node), "print-value", name);
    }
}

fn operator_name(operator: Token, is_prefix: bool) -> String {
    match operator.name().as_str() {
        prefix if is_prefix => format!("{prefix}a"),
        "?" => "a ? b : c".to_owned(),
        range @ (".." | "...") => format!("a{range}b"),
        infix => format!("a {infix} b"),
    }
}

/// The token of the node that is so many places after this one.
fn beside<'t>(node: Node<'t>, token: Token, places: isize) -> Option<Token<'t>> {
    let index = node.tokens().partition_point(|other| other.start < token.start);
    node.tokens().get(index.checked_add_signed(places)?).copied()
}

fn function_around(node: Node) -> Option<Node> {
    node.enclosing().find(|outer| matches!(outer.kind(), Kind::Function | Kind::Method))
}

fn method_around(node: Node) -> Option<Node> {
    node.enclosing().find(|outer| outer.kind() == Kind::Method)
}

fn is_in_block_argument(node: Node) -> bool {
    function_around(node).is_some_and(|function| function.kind() == Kind::Function)
}

/// A body that is one expression returns its value, but most callers drop that.
fn is_value_used(node: Node) -> bool {
    node.parent().is_some_and(|parent| !matches!(parent.kind(), Kind::ExpressionStatement | Kind::Body))
}
