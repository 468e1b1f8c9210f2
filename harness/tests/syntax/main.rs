//! The harness's parser and editor, by themselves and against the reference's parser.

mod checks;

use std::path::Path;

use proptest::prelude::*;
use proptest::sample::Index;
use proptest::test_runner::RngSeed;
use wren_conform::footprint::{Stage, Thing};
use wren_conform::syntax::{self, Binding, Edits, Kind, MAX_NESTING, Node, parse};

use checks::check;

/// A tree as `Kind(children)`, with the text of each leaf.
fn shape(code: &str) -> String {
    fn of(node: Node) -> String {
        let children: Vec<_> = node.children().map(of).collect();
        match node.kind() {
            Kind::Literal | Kind::Variable | Kind::Field | Kind::Parameter => {
                String::from_utf8_lossy(node.text()).into()
            }
            Kind::ExpressionStatement => children.join(" "),
            Kind::Infix | Kind::Prefix | Kind::Call | Kind::Method => {
                format!("{}({})", node.token().unwrap().name(), children.join(" "))
            }
            kind => format!("{kind:?}({})", children.join(" ")),
        }
    }
    parse(code.as_bytes()).root().children().map(of).collect::<Vec<_>>().join("; ")
}

#[test]
fn the_tree_follows_the_grammar() {
    for (code, expected) in [
        ("1 - 2 - 3 * -4.abs", "-(-(1 2) *(3 -(abs(4))))"),
        ("a = b ? c : d.e = 1", "Assignment(a Conditional(b c Assignment(e(d) 1)))"),
        (
            "a\n  .b(1) {|x| x }\nc[0] = {1: []}",
            "b(a Arguments(1) Function(x Body(x))); Assignment(Subscript(c Arguments(0)) Map(Entry(1 List())))",
        ),
        ("if (a) b else if (c) d else {\ne\n}", "If(a b If(c d Block(Body(e))))"),
        (
            "#a\nclass A is b {\nm(x) { x + y(_z) }\nforeign [i]\n}",
            "Class(Attribute() b m(x Body(+(x y(Arguments(_z))))) [(i))",
        ),
        ("\"a%(1)b%(\"%(2)\")\"", "Interpolation(1 Interpolation(2))"),
    ] {
        assert_eq!((shape(code).as_str(), parse(code.as_bytes()).mistake()), (expected, None));
    }
}

#[test]
fn a_mistake_stays_within_its_line_or_its_brackets() {
    for (code, expected) in [
        ("a b\nc", "a Error(b); c"),
        ("...\nc", "Error(); c"),
        ("a.b(1\n2)\nc", "b(a Arguments(1 Error(2))); c"),
        ("if (a)\n  b\nc", "If(a b); c"),
        ("f(x) {\nreturn 1\n}\nc", "Error(f Arguments(x) Function(Body(Return(1)))); c"),
        ("{ return 1 }\nc", "Block(Body(Return(1))); c"),
        ("{\na.b(\n}\nc", "Block(Body(b(a Arguments()))); c"),
    ] {
        assert_eq!((shape(code).as_str(), parse(code.as_bytes()).mistake().is_some()), (expected, true));
    }
}

#[test]
fn names_are_bound_as_wren_binds_them() {
    let tree = parse(b"var a\n{\nvar b = b\nFn.new {|c| a + b + c }\nclass D {\nm { b + D }\n}\n}");
    let bindings: Vec<_> = tree.nodes().filter_map(Node::binding).collect();
    let local = |declared_at, is_captured| Binding::Local { declared_at, is_captured };
    let module = Binding::Module;
    assert_eq!(bindings, [module, module, module, local(12, true), local(27, false), module]);
}

#[test]
fn the_parsers_agree_on_the_whole_suite() {
    wren_test_suite::files().filter(|file| file.path.ends_with(".wren")).for_each(|file| check(file.source));
}

#[test]
fn the_parsers_agree_on_an_attribute_that_never_ends() {
    ["#a( \"\"\"\n\nb)\nclass A {}", "#a = \"\n\n", "#a(b", "#a 1\nclass A {}"]
        .map(str::as_bytes)
        .into_iter()
        .for_each(check);
}

#[test]
fn no_depth_or_length_overflows_the_stack() {
    let deep = [
        "(",
        "[",
        "{",
        "{\n",
        "-",
        "a.b {",
        "if (a) ",
        "a = ",
        "a ? b : ",
        "\"%(",
        "class A {\nm {\n",
        "a {",
        "{a:",
        "a b[a ",
    ];
    let long = ["1 + ", "a.b.", "if (a) b else ", ")", "a\n"];
    for (piece, is_deep) in deep.map(|piece| (piece, true)).into_iter().chain(long.map(|piece| (piece, false))) {
        let code = piece.repeat(5_000) + &"]".repeat(5_000);
        let read = move || {
            let tree = parse(code.as_bytes());
            assert!(tree.nodes().last().unwrap().enclosing().count() <= 4 * MAX_NESTING);
            tree.is_too_deep()
        };
        let is_too_deep = std::thread::Builder::new().stack_size(1 << 20).spawn(read).unwrap().join().unwrap();
        assert_eq!(is_too_deep, is_deep, "{piece}");
    }
}

#[test]
fn only_an_import_statement_imports() {
    let imports = syntax::imports;
    assert_eq!(imports(b"// import \"a\"\nvar important = \"import \\\"b\\\"\"\nimport\n\"./c\" for C"), ["./c"]);
    assert_eq!(imports(b"import \"meta\" for Meta\nMeta.eval(\"import \\\"./\\x64\\\"\")"), ["meta", "./d"]);
}

#[test]
fn edits_nest_and_the_outer_replacement_wins() {
    let mut edits = Edits::default();
    edits.wrap(0..1, "[", "]");
    edits.wrap(0..3, "(", ")");
    edits.wrap(2..3, "<", ">");
    edits.replace(2..3, "B");
    edits.insert(0, "new\n");
    edits.wrap(5..6, "<", ">");
    edits.remove(4..6);
    let edited = edits.apply_with_origins(b"a+b\nc\nd\n");
    assert_eq!((&edited.text[..], &edited.origins[..]), (&b"new\n([a]+<B>)\nd\n"[..], &[None, Some(1), Some(3)][..]));
    assert_eq!(edits.apply(b"a+b\nc\nd\n"), edited.text);
}

/// Users store these names, so the manual's table also keeps any from being dropped.
#[test]
fn the_manual_lists_the_constructs_and_the_guide_the_stages() {
    let read = |path| std::fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(path)).unwrap();
    let (manual, guide) = (read("docs/causes.md").replace("\\|", "|"), read("spec/guide.md"));
    for stage in Stage::all() {
        let constructs = Thing::all().filter(|&thing| thing.method().is_none() && Stage::of_thing(thing) == stage);
        let names: Vec<_> = constructs.map(|thing| format!("`{thing}`")).collect();
        let row = format!("| {stage} | {} |", names.join(", "));
        assert!(names.is_empty() || manual.contains(&row), "docs/causes.md lacks the row {row}");
        assert!(guide.contains(&format!("| {stage} | {} |", stage.title())), "{stage}");
    }
    let quoted = guide.split("```").step_by(2).flat_map(|prose| prose.split('`').skip(1).step_by(2));
    let is_id =
        |text: &&str| text.matches('.').count() == 2 && text.chars().all(|it| matches!(it, 'a'..='z' | '.' | '-'));
    quoted.filter(is_id).for_each(|id| assert!(wren_spec::spec().rule(id).is_some(), "the guide names {id}"));
}

const PIECES: &str = "\n \n ( ) [ ] { } , . = - ! | ? : # .. && is as in a A _a __a 1 1e \" \"\"\" \"%( %( \\ /* // #!/ \
                      var class foreign static construct import for if else while return break this super é";

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, cases: 4000, ..Default::default() })]

    #[test]
    fn the_parsers_agree_on_damaged_tests(file: Index, changes in prop::collection::vec(any::<(Index, Index, u8)>(), 1..3)) {
        let source = wren_test_suite::files().nth(file.index(wren_test_suite::files().len())).unwrap().source;
        let (tokens, pieces, mut edits) = (syntax::tokens(source), Vec::from_iter(PIECES.split(' ')), Edits::default());
        prop_assume!(!tokens.is_empty() && source.len() < 5_000);
        for (token, piece, way) in changes {
            let (token, piece) = (token.get(&tokens), format!(" {} ", piece.get(&pieces)));
            match way % 3 {
                0 => edits.remove(token.span()),
                1 => edits.insert(token.start, piece),
                _ => edits.replace(token.span(), piece),
            }
        }
        check(&edits.apply(source));
    }
}
