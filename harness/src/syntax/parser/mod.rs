//! Tokens to a tree, by recursive descent. It notes the first mistake, and carries on.
//!
//! Brackets are paired beforehand. However wrong the code between a pair is, reading resumes at the closing one.

mod classes;
mod expressions;
mod scope;
mod statements;

use super::scanner::scan;
use super::token::{Token, TokenKind};
use super::tree::{Kind, Stored, Tree};
use scope::Scope;

/// How many statements, expressions and operators' right sides may be open at once. This many fit any thread's stack.
pub const MAX_NESTING: usize = 256;

/// Reads any bytes as a module.
pub fn parse(source: &[u8]) -> Tree<'_> {
    let mut mistake = None;
    let note = |token: &Token| mistake = mistake.or(token.is_malformed.then_some(token.start));
    let tokens: Vec<_> = scan(source).inspect(note).filter(|token| !token.is_trivia()).collect();
    let (closers, limit) = (pair_brackets(&tokens), tokens.len());
    let tree = Tree { source, tokens, nodes: Vec::new(), mistake, is_too_deep: false };
    let mut parser = Parser { tree, closers, at: 0, limit, nesting: 0, scope: Scope::default() };
    let start = parser.mark();
    parser.statements(false);
    parser.finish(start, Kind::Module).span = 0..source.len();
    Tree { nodes: in_preorder(parser.tree.nodes), ..parser.tree }
}

struct Parser<'a> {
    /// Until the end, each of its nodes comes after its descendants.
    tree: Tree<'a>,
    /// For each token that opens a bracket, the one that closes it.
    closers: Vec<Option<usize>>,
    at: usize,
    /// The closing token of the innermost pair of brackets. What is inside cannot see it.
    limit: usize,
    nesting: usize,
    scope: Scope<'a>,
}

/// What a statement is, and the token that it is known by.
type Read = (Kind, Option<usize>);

/// Where a node starts. One mark may start several, each around the last.
#[derive(Clone, Copy)]
struct Mark {
    token: usize,
    node: usize,
}

impl<'a> Parser<'a> {
    fn peek(&self) -> Option<Token<'a>> {
        self.tree.tokens[..self.limit].get(self.at).copied()
    }

    fn is_at(&self, text: &str) -> bool {
        self.peek().is_some_and(|token| token.is(text))
    }

    fn is_at_any(&self, texts: &[&str]) -> bool {
        self.peek().is_some_and(|token| token.is_any(texts))
    }

    fn is_at_end(&self) -> bool {
        self.at == self.limit
    }

    fn eat_if(&mut self, is_wanted: impl FnOnce(&Token) -> bool) -> bool {
        let is_there = self.peek().as_ref().is_some_and(is_wanted);
        self.at += usize::from(is_there);
        is_there
    }

    fn eat(&mut self, text: &str) -> bool {
        self.eat_if(|token| token.is(text))
    }

    fn expect(&mut self, text: &str) -> bool {
        let is_there = self.eat(text);
        self.require(is_there)
    }

    /// Reads a name, and gives its place among the tokens.
    fn name(&mut self) -> Option<usize> {
        let is_there = self.eat_if(|token| token.is_name());
        self.require(is_there).then(|| self.at - 1)
    }

    /// Notes a mistake at the next token, unless this holds.
    fn require(&mut self, holds: bool) -> bool {
        if !holds {
            self.mistake_at(self.at);
        }
        holds
    }

    fn mistake_at(&mut self, token: usize) {
        let offset = self.tree.tokens.get(token).map_or(self.tree.source.len(), |token| token.start);
        self.tree.mistake = Some(self.tree.mistake.map_or(offset, |known| known.min(offset)));
    }

    /// Tells whether there were any.
    fn skip_newlines(&mut self) -> bool {
        let start = self.at;
        while self.eat("\n") {}
        self.at > start
    }

    fn mark(&self) -> Mark {
        Mark { token: self.at, node: self.tree.nodes.len() }
    }

    /// Makes a node of all that has been read since the mark.
    fn finish(&mut self, mark: Mark, kind: Kind) -> &mut Stored {
        let span = match &self.tree.tokens[mark.token..self.at] {
            [] => self.last_end()..self.last_end(),
            tokens => tokens[0].start..self.last_end(),
        };
        let (tokens, size) = (mark.token..self.at, self.tree.nodes.len() - mark.node);
        let node = Stored { kind, span, tokens, token: mark.token, binding: None, size, parent: None, holder: None };
        self.tree.nodes.push(node);
        self.tree.nodes.last_mut().expect("it was just added")
    }

    /// The same, for a node that is known by one of its tokens.
    fn finish_named(&mut self, mark: Mark, kind: Kind, name: Option<usize>) {
        self.finish(mark, kind).token = name.unwrap_or(mark.token);
    }

    fn last_end(&self) -> usize {
        self.at.checked_sub(1).map_or(0, |last| self.tree.tokens[last].end)
    }

    /// Reads the opening bracket that comes next, what is inside, and the closing one. Tells whether there is one.
    fn bracketed(&mut self, inside: impl FnOnce(&mut Self)) -> bool {
        let is_closed = self.up_to_closer(inside);
        self.at += usize::from(is_closed);
        is_closed
    }

    /// The same, but stops before the closing bracket.
    fn up_to_closer(&mut self, inside: impl FnOnce(&mut Self)) -> bool {
        let (closer, outer) = (self.closers[self.at].filter(|&closer| closer < self.limit), self.limit);
        (self.at, self.limit) = (self.at + 1, closer.unwrap_or(outer));
        inside(self);
        if self.require(closer.is_some()) {
            self.stray_tokens(|_| false);
        }
        self.limit = outer;
        closer.is_some()
    }

    /// Makes an `Error` of any tokens before the limit, or before one that ends them.
    fn stray_tokens(&mut self, ends: fn(&Token) -> bool) {
        let is_stray = |parser: &Self| parser.peek().is_some_and(|token| !ends(&token));
        if self.require(!is_stray(self)) {
            return;
        }
        let mark = self.mark();
        while is_stray(self) {
            let before = self.at;
            if self.is_at("{") {
                self.statement();
            } else if self.is_at(".") || self.is_at_operand() {
                self.expression();
            }
            self.at = self.at.max(before + 1);
        }
        self.finish(mark, Kind::Error);
    }

    /// Reads something that may contain itself. Every cycle of the parser goes through here.
    fn nested(&mut self, read: impl FnOnce(&mut Self)) {
        if self.require(self.nesting < MAX_NESTING) {
            self.nesting += 1;
            read(self);
            self.nesting -= 1;
            return;
        }
        self.tree.is_too_deep = true;
        let mark = self.mark();
        while self.peek().is_some_and(|token| token.kind != TokenKind::Newline) {
            self.at = self.closers[self.at].unwrap_or(self.at + 1).min(self.limit);
        }
        self.finish(mark, Kind::Error);
    }
}

/// Pairs each opening bracket with its closing one. A piece of a string may both close and open.
fn pair_brackets(tokens: &[Token]) -> Vec<Option<usize>> {
    const BRACE: u8 = b'{';
    const INTERPOLATION: u8 = b'%';
    let mut closers = vec![None; tokens.len()];
    // Each open bracket, and how many braces are open with it in the same interpolation.
    let mut open: Vec<(usize, u8, usize)> = Vec::new();
    for (at, token) in tokens.iter().enumerate() {
        let (innermost, braces) = open.last().map_or((0, 0), |&(_, bracket, braces)| (bracket, braces));
        let closes = match (token.kind, token.text) {
            (TokenKind::StringMiddle | TokenKind::StringEnd, _) => Some(INTERPOLATION),
            (_, b"}") if braces > 0 => Some(BRACE),
            (_, b")") if innermost == b'(' => Some(innermost),
            (_, b"]") if innermost == b'[' => Some(innermost),
            _ => None,
        };
        // Whatever was opened since is never closed.
        if let Some(index) = closes.and_then(|wanted| open.iter().rposition(|bracket| bracket.1 == wanted)) {
            closers[open[index].0] = Some(at);
            open.truncate(index);
        }
        match (token.kind, token.text) {
            (TokenKind::StringStart | TokenKind::StringMiddle, _) => open.push((at, INTERPOLATION, 0)),
            (_, &[bracket @ (b'(' | b'[' | BRACE)]) => open.push((at, bracket, braces + usize::from(bracket == BRACE))),
            _ => {}
        }
    }
    closers
}

/// Puts each node before its descendants, and links it to what is around it.
fn in_preorder(postorder: Vec<Stored>) -> Vec<Stored> {
    let mut nodes = postorder.clone();
    // The ancestors of the node at hand: where each one's descendants start in `postorder`, and its new place.
    let mut ancestors: Vec<(usize, usize)> = Vec::new();
    for (index, node) in postorder.into_iter().enumerate().rev() {
        while ancestors.pop_if(|ancestor| index < ancestor.0).is_some() {}
        let parent = ancestors.last().map(|ancestor| ancestor.1);
        let holder = parent.and_then(|parent| {
            let Stored { kind, holder, .. } = nodes[parent];
            let holds =
                kind.is_statement() || matches!(kind, Kind::Module | Kind::Body | Kind::Function | Kind::Method);
            if holds && (kind, node.kind) != (Kind::If, Kind::If) { Some(parent) } else { holder }
        });
        let first = index - node.size;
        let place = first + ancestors.len();
        nodes[place] = Stored { parent, holder, ..node };
        ancestors.push((first, place));
    }
    nodes
}

/// How tightly an infix operator binds.
fn precedence(operator: &Token) -> Option<u8> {
    Some(match operator.text {
        b"||" => 1,
        b"&&" => 2,
        b"==" | b"!=" => 3,
        b"is" => 4,
        b"<" | b"<=" | b">" | b">=" => 5,
        b"|" => 6,
        b"^" => 7,
        b"&" => 8,
        b"<<" | b">>" => 9,
        b".." | b"..." => 10,
        b"+" | b"-" => 11,
        b"*" | b"/" | b"%" => 12,
        _ => return None,
    })
}
