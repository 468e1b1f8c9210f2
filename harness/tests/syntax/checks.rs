//! What must hold of the parser on any bytes. The fuzz target `syntax` checks the same.

use wren_conform::footprint::Footprint;
use wren_conform::syntax::{self, Kind, Tree};
use wren_ref::{Error, Limits, NoModules, Vm};

/// Panics unless the tree is lossless and well formed, and finds a mistake just where the reference does.
pub(crate) fn check(source: &[u8]) {
    let pieces: Vec<&[u8]> = syntax::scan(source).map(|token| token.text).collect();
    assert!(pieces.concat() == source && pieces.iter().all(|piece| !piece.is_empty()));
    let tree = syntax::parse(source);
    check_shape(&tree);
    Footprint::constructs_in(source);
    if let Err(complaint) = agreement(&tree) {
        panic!("{complaint}, in:\n{}", String::from_utf8_lossy(source));
    }
}

fn check_shape(tree: &Tree) {
    assert_eq!((tree.root().kind(), tree.root().tokens().len()), (Kind::Module, tree.tokens().len()));
    assert_eq!(tree.root().descendants().count(), tree.nodes().len());
    for node in tree.nodes() {
        let mut at = node.span().start;
        for child in node.children() {
            assert!(child.parent() == Some(node) && at <= child.span().start.max(node.span().start), "{child:?}");
            assert!(child.tokens().is_empty() || node.span().start <= child.span().start, "{child:?}");
            at = at.max(child.span().end);
        }
        assert!(at <= node.span().end, "{node:?}");
        assert!(node.token().is_some() || matches!(node.kind(), Kind::Module | Kind::Body | Kind::Error), "{node:?}");
        assert!(node.kind() != Kind::Error || tree.mistake().is_some(), "{node:?}");
    }
}

fn agreement(tree: &Tree) -> Result<(), String> {
    let mut limits = Limits::default();
    limits.fuel = Some(0);
    let error = match Vm::new(NoModules, &mut Vec::new(), limits).run("main", tree.source()) {
        Err(Error::Compile(error)) => Some(error),
        _ => None,
    };
    // The reference counts these limits among the mistakes of syntax.
    let is_limit = |message: &str| ["out of range", "may nest at most", "UTF-16"].iter().any(|it| message.contains(it));
    let line_at = |offset| 1 + tree.source()[..offset].iter().filter(|&&byte| byte == b'\n').count() as u32;
    match (tree.mistake().map(line_at), error) {
        _ if tree.is_too_deep() => Ok(()),
        (Some(line), None) => Err(format!("only we find a mistake, on line {line}")),
        (None, Some(error)) if error.is_syntactic && !is_limit(&error.message) => Err(format!("we miss {error:?}")),
        (Some(line), Some(error)) if error.is_syntactic && !is_limit(&error.message) => {
            // The reference places a token of several lines by its end, and reads past an empty interpolation.
            let culprit = syntax::scan(tree.source()).find(|token| Some(token.start) == tree.mistake());
            let is_loose = culprit.is_some_and(|it| {
                it.is_malformed || it.last_line() > it.line || it.text[0] == b')' && it.text.len() > 1
            });
            let agrees = line == error.line || (is_loose && line < error.line);
            if agrees { Ok(()) } else { Err(format!("we say line {line}, not {error:?}")) }
        }
        _ => Ok(()),
    }
}
