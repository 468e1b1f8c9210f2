//! Turns a tree into Wren source, with only the parentheses that the specification's precedence table calls for.

use std::collections::HashMap;

use wren_spec::{Form as Position, spec};

use super::layout::braces;
use super::{Form, Name, Node, Superclass, relay};

/// The precedence of a call, and of anything that binds as tightly.
const TIGHTEST: u8 = 1;
const LOOSEST: u8 = u8::MAX;

impl Node {
    /// The source of the program that this block is, which must be well scoped.
    pub(crate) fn source(&self) -> String {
        let mut printer = Printer::default();
        // A method can see a module variable only if its name is capitalized.
        let has_classes = self.children.iter().any(|node| matches!(node.form, Form::Class { .. }));
        let prefix = if has_classes { "V" } else { "v" };
        self.children.iter().map(|statement| printer.statement(statement, prefix) + "\n").collect()
    }
}

#[derive(Default)]
struct Printer {
    spellings: HashMap<Name, String>,
}

impl Printer {
    fn declare(&mut self, name: Name, prefix: &str) -> String {
        let number = self.spellings.len() + 1;
        self.spellings.entry(name).or_insert_with(|| format!("{prefix}{number}")).clone()
    }

    fn declare_all(&mut self, names: &[Name]) -> Vec<String> {
        names.iter().map(|&name| self.declare(name, "v")).collect()
    }

    fn statement(&mut self, node: &Node, variable_prefix: &str) -> String {
        let children = &node.children[..];
        match &node.form {
            Form::Block => self.block(node),
            Form::Var(name) => format!("var {} = {}", self.declare(*name, variable_prefix), self.whole(&children[0])),
            Form::If if children[2].children.is_empty() => {
                format!("if ({}) {}", self.whole(&children[0]), self.branch(&children[1]))
            }
            Form::If => {
                let condition = self.whole(&children[0]);
                format!("if ({condition}) {} else {}", self.block(&children[1]), self.branch(&children[2]))
            }
            Form::For(name) => {
                let name = self.declare(*name, "v");
                format!("for ({name} in {}) {}", self.whole(&children[0]), self.branch(&children[1]))
            }
            Form::While { counter, limit } => {
                let counter = self.declare(*counter, "i");
                let condition = self.operand(&children[0], precedence("&&", Position::Infix) - 1);
                let body = [vec![format!("{counter} = {counter} + 1")], self.statements(&children[1])].concat();
                format!("var {counter} = 0\nwhile ({counter} < {limit} && {condition}) {}", braces("", &body))
            }
            Form::Recursion { counter, limit } => {
                let counter = self.declare(*counter, "n");
                let function = counter.replace('n', "recur");
                let again = format!("if ({counter} > 1) {function}.call({counter} - 1)");
                let body = [self.statements(&children[0]), vec![again], self.statements(&children[1])].concat();
                let body = braces(&format!("|{counter}|"), &body);
                format!("var {function}\n{function} = Fn.new {body}\n{function}.call({limit})")
            }
            Form::Break => "break".to_owned(),
            Form::Continue => "continue".to_owned(),
            Form::Return => format!("return {}", self.whole(&children[0])),
            Form::Class { name, superclass } => {
                let superclass = match superclass {
                    Superclass::Object => String::new(),
                    Superclass::Sequence => " is Sequence".to_owned(),
                    Superclass::Declared(name) => format!(" is {}", self.spellings[name]),
                };
                format!("class {}{superclass} {}", self.declare(*name, "C"), self.block(node))
            }
            Form::Method { prefix, signature, parameters } => {
                let head = fill(signature, &self.declare_all(parameters));
                format!("{prefix}{head} {}", self.body("", &children[0]))
            }
            Form::Relay => braces("", &relay::statements(children)),
            _ => match self.whole(node) {
                // At the start of a statement, a brace opens a block and not a map.
                text if text.starts_with('{') => format!("({text})"),
                text => text,
            },
        }
    }

    fn statements(&mut self, block: &Node) -> Vec<String> {
        block.children.iter().map(|statement| self.statement(statement, "v")).collect()
    }

    fn block(&mut self, block: &Node) -> String {
        braces("", &self.statements(block))
    }

    /// The body of an `if` or a loop, without braces if it can do without.
    fn branch(&mut self, block: &Node) -> String {
        match &block.children[..] {
            [only]
                if matches!(only.form, Form::Call(_) | Form::Assign | Form::Break | Form::Continue | Form::Return) =>
            {
                self.statement(only, "v")
            }
            _ => self.block(block),
        }
    }

    fn body(&mut self, parameters: &str, body: &Node) -> String {
        match body.form {
            Form::Block => braces(parameters, &self.statements(body)),
            _ => format!("{{{parameters} {} }}", self.whole(body)),
        }
    }

    fn function(&mut self, parameters: &[Name], body: &Node) -> String {
        let names = self.declare_all(parameters).join(", ");
        self.body(&if names.is_empty() { names } else { format!("|{names}|") }, body)
    }

    fn whole(&mut self, node: &Node) -> String {
        self.operand(node, LOOSEST)
    }

    fn each_whole(&mut self, nodes: &[Node]) -> Vec<String> {
        nodes.iter().map(|node| self.whole(node)).collect()
    }

    /// An expression, in parentheses if it binds more loosely than `loosest`.
    fn operand(&mut self, node: &Node, loosest: u8) -> String {
        let (text, level) = self.expression(node);
        if level > loosest { format!("({text})") } else { text }
    }

    fn expression(&mut self, node: &Node) -> (String, u8) {
        let children = &node.children[..];
        let text = match &node.form {
            Form::Literal(text) if text.starts_with('-') => {
                return (text.to_string(), precedence("-", Position::Prefix));
            }
            Form::Literal(text) => text.to_string(),
            Form::Variable(name) => self.spellings[name].clone(),
            Form::Field(name) => (*name).to_owned(),
            Form::This => "this".to_owned(),
            Form::Super => "super".to_owned(),
            Form::ImplicitThis => String::new(),
            Form::List => format!("[{}]", self.each_whole(children).join(", ")),
            Form::Map => format!("{{{}}}", self.each_whole(children).join(", ")),
            Form::Entry => format!("{}: {}", self.operand(&children[0], TIGHTEST), self.whole(&children[1])),
            Form::Interpolation => {
                let part = |part: &Node| match part.form {
                    Form::Text(text) => text.to_owned(),
                    _ => format!("%({})", self.whole(part)),
                };
                format!("\"{}\"", children.iter().map(part).collect::<String>())
            }
            Form::Call(signature) => return self.call(signature, &children[0], &children[1..]),
            Form::Logical(symbol) => return self.infix(symbol, &children[0], &children[1]),
            Form::Conditional => {
                let level = precedence("?:", Position::Conditional);
                let [condition, yes] = [0, 1].map(|index| self.operand(&children[index], level - 1));
                return (format!("{condition} ? {yes} : {}", self.operand(&children[2], level)), level);
            }
            Form::Assign => return (self.each_whole(children).join(" = "), precedence("=", Position::Assignment)),
            Form::Function(parameters) => format!("Fn.new {}", self.function(parameters, &children[0])),
            Form::Guard(template) => {
                children.iter().enumerate().fold((*template).to_owned(), |text, (index, child)| {
                    text.replace(&format!("${index}"), &self.operand(child, TIGHTEST))
                })
            }
            other => unreachable!("{other:?} has a type that fits no expression's slot"),
        };
        (text, TIGHTEST)
    }

    fn infix(&mut self, symbol: &str, left: &Node, right: &Node) -> (String, u8) {
        let level = precedence(symbol, Position::Infix);
        let space = if symbol.starts_with('.') { "" } else { " " };
        (format!("{}{space}{symbol}{space}{}", self.operand(left, level), self.operand(right, level - 1)), level)
    }

    fn call(&mut self, signature: &str, receiver: &Node, arguments: &[Node]) -> (String, u8) {
        if let Some(level) = find_precedence(signature, Position::Prefix) {
            return (format!("{signature}{}", self.operand(receiver, level)), level);
        }
        if let Some(symbol) = signature.strip_suffix("(_)")
            && find_precedence(symbol, Position::Infix).is_some()
        {
            return self.infix(symbol, receiver, &arguments[0]);
        }
        let mut text = self.operand(receiver, TIGHTEST);
        let is_named = signature.starts_with(char::is_alphabetic);
        if is_named && !text.is_empty() {
            text.push('.');
        }
        if let Some(target) = signature.strip_suffix("=(_)") {
            let call = fill(&format!("{target} = _"), &self.each_whole(arguments));
            return (text + &call, precedence("=", Position::Assignment));
        }
        if is_named
            && let Some((Node { form: Form::Function(parameters), children, .. }, rest)) = arguments.split_last()
        {
            text.extend(signature.split('(').next());
            if !rest.is_empty() {
                text += &format!("({})", self.each_whole(rest).join(", "));
            }
            return (format!("{text} {}", self.function(parameters, &children[0])), TIGHTEST);
        }
        (text + &fill(signature, &self.each_whole(arguments)), TIGHTEST)
    }
}

fn find_precedence(symbol: &str, position: Position) -> Option<u8> {
    let mut operators = spec().operators().iter();
    operators.find(|operator| operator.form == position && operator.symbol == symbol).map(|operator| operator.level)
}

fn precedence(symbol: &str, position: Position) -> u8 {
    find_precedence(symbol, position).expect("the specification lists every operator")
}

/// A signature with each underscore replaced by the next argument.
fn fill(signature: &str, arguments: &[String]) -> String {
    let pieces = signature.split('_').map(|piece| if piece == "," { ", " } else { piece });
    pieces.zip(arguments.iter().map(String::as_str).chain([""])).flat_map(<[&str; 2]>::from).collect()
}

#[cfg(test)]
mod tests {
    use super::super::Type;
    use super::*;

    fn call(signature: &'static str, children: impl Into<Vec<Node>>) -> Node {
        Node::new(Form::Call(signature), Type::Num, children.into())
    }

    fn number(text: &'static str) -> Node {
        Node::literal(text, Type::Num)
    }

    #[test]
    fn parentheses_appear_only_where_needed() {
        let difference = || call("-(_)", [number("1"), number("2")]);
        let program = Node::block(vec![
            call("-(_)", [difference(), difference()]),
            call("<<(_)", [difference(), number("-1")]),
            call("clamp(_,_)", [number("-1"), difference(), number("3")]),
            call("-", [call("[_]=(_)", [number("0"), number("1"), number("2")])]),
            call("count", [Node::leaf(Form::Map, Type::Map)]),
        ]);
        assert_eq!(program.source(), "1 - 2 - (1 - 2)\n1 - 2 << -1\n(-1).clamp(1 - 2, 3)\n-(0[1] = 2)\n({}.count)\n");
    }
}
