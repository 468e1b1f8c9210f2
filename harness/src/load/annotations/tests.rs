use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use wren_ref::{Limits, NoModules, Vm};

use super::ExpectedEnding::{AnyError, CompileError, HandledError, RuntimeError};
use super::*;

fn valid(source: impl AsRef<[u8]>) -> Annotations {
    let annotations = parse(source.as_ref());
    assert_eq!(annotations.mistakes, [], "{}", source.as_ref().as_bstr());
    annotations
}

fn output(source: impl AsRef<[u8]>) -> Bytes {
    Bytes(valid(source).expectation.output_text())
}

#[test]
fn output_loses_one_space_before_it_and_all_after() {
    assert_eq!(output("//> a  \n//>\n//>   b\n//>c"), "a\n\n  b\nc\n".into());
}

#[test]
fn exact_output_takes_wrens_escapes() {
    assert_eq!(
        output(r#"//>= " \t\xff\0\"\\\%\e\u00e9\U0001f600 " "#),
        b" \t\xff\0\"\\%\x1b\xc3\xa9\xf0\x9f\x98\x80 \n".into()
    );
    assert_eq!(valid(r#"//>= "a\nb""#).expectation.output.len(), 2);
}

#[test]
fn upstreams_output_keeps_its_spaces_and_may_follow_other_words() {
    assert_eq!(output("// expect: a  \r\n// expect:\nx // note // expect:  b"), "a  \n\n b\n".into());
}

#[test]
fn each_form_of_error_is_read() {
    for (source, ending) in [
        ("\nx //! compile error", CompileError { line: 2 }),
        ("//! compile error at line 7", CompileError { line: 7 }),
        ("x //! runtime error", RuntimeError { line: 1, message: None }),
        ("x //! runtime error: A: b. ", RuntimeError { line: 1, message: Some("A: b.".into()) }),
        ("//! runtime error at line 3: at line 4", RuntimeError { line: 3, message: Some("at line 4".into()) }),
        ("x //! Static methods are not inherited.", AnyError { line: 1 }),
        ("x //! Runtime checks refuse this.", AnyError { line: 1 }),
        ("\nx // expect error\ny // expect error", CompileError { line: 2 }),
        ("// expect error line 9\nx // expect error", CompileError { line: 2 }),
        ("x // expect runtime error: No.", RuntimeError { line: 1, message: Some("No.".into()) }),
        ("x // expect handled runtime error: No.", HandledError { line: 1, message: "No.".into() }),
    ] {
        assert_eq!(valid(source).expectation.ending, ending, "{source}");
    }
}

#[test]
fn directives_are_read() {
    assert_eq!(valid("//@ rule: a.b, c.d\n//@ rule: a.b").rules, ["a.b", "c.d"]);
    assert!(valid("//@ module").is_module && valid("// nontest").is_module && valid("//@ silent").is_silent);
    assert_eq!(valid("// skip: Not yet.").skip.as_deref(), Some("Not yet."));
    assert_eq!(valid("// stdin: a\n// stdin: b").stdin, b"a\nb");
}

#[test]
fn a_remark_never_changes_a_test_of_our_dialect() {
    for remark in ["a // skip: drops one", "a // nontest", "// nontest code does so", "// expect errors from here on"] {
        let read = parse(format!("//> 1\n{remark}").as_bytes());
        assert!(read.mistakes.len() == 1 && read.skip.is_none() && !read.is_module, "{remark}");
    }
    assert!(valid("//> 1\n  // skip: Later.").skip.is_some() && valid("a // skip: Later.").skip.is_some());
}

#[test]
fn only_what_the_lexer_takes_for_a_line_comment_counts() {
    for source in [
        r#""//> no" //> yes"#,
        r#""\" //> no" //> yes"#,
        r#""\\" //> yes"#,
        r#""\%(" //> yes"#,
        "\"\n//> no\n\" //> yes",
        "\"\"\" \" //> no \\\"\"\" //> yes",
        r#""%(f(("//> no"))) //> no" //> yes"#,
        "\"%(1 + //> yes\n2) //> no\"",
        "/* /* */ //> no\n // expect: no */ //> yes",
        "// System.print(1) //> no\n//> yes",
        "#!/bin/wren \" //> no\n//> yes",
        "\u{feff}#!/bin/wren \"\r\n//> yes\r\n",
    ] {
        assert_eq!(output(source), "yes\n".into(), "{source}");
    }
}

#[test]
fn slips_are_mistakes_rather_than_comments() {
    for (comment, hint) in [
        ("//! runtime eror: x", "`runtime error`"),
        ("//! Runtime Error: x", "`runtime error`"),
        ("//! run-time error: x", "`runtime error`"),
        ("//! runtime: x", "`runtime error`"),
        ("//! runtime error Oops.", "`runtime error`"),
        ("//! runtime error line 3", "at line N"),
        ("//! runtime error:", "no message"),
        ("//! compiler error", "`compile error`"),
        ("//! compile error: Expect name.", "never checked"),
        ("//! compile error at line 0", "line number"),
        ("//! compile error at line two", "line number"),
        ("//!", "needs words"),
        ("// ! runtime error", "exactly `//!`"),
        ("///! compile error", "exactly `//!`"),
        ("// @ rule: a.b", "exactly `//@`"),
        ("//@ rules: a.b", "`//@ rule: id, id`"),
        ("//@ rule: a.b c.d", "commas"),
        ("//@ rule:", "commas"),
        ("//@ modul", "`//@ module`"),
        ("//@ timeout: 3", "the keys are"),
        ("//>= a", "double quotes"),
        (r#"//>= "a" b"#, "double quotes"),
        (r#"//>= "\q""#, "escape"),
        (r#"//>= "\x4""#, "escape"),
        ("//expect: 1", "`// expect: text`"),
        ("// exepct: 1", "`// expect: text`"),
        ("// expect eror", "`// expect error`"),
        ("// expect runtime error", "`// expect runtime error: Message.`"),
        ("// expect error line x", "line number"),
    ] {
        let mistakes = parse(format!("\nf() {comment}").as_bytes()).mistakes;
        assert!(
            matches!(&mistakes[..], [Mistake { line: 2, message }] if message.contains(hint)),
            "{comment}: {mistakes:?}"
        );
    }
}

#[test]
fn prose_is_not_a_slip() {
    for comment in
        ["// Expected: a list.", "// expects: a list", "// except: none", "// !done", "// @param x", "// > Said she."]
    {
        assert_eq!(valid(comment), Annotations::default());
    }
}

#[test]
fn a_space_in_the_marker_of_output_is_a_slip_but_a_remark_may_start_with_that_sign() {
    for source in [
        "// > 2",
        "show(list)\r\n  // > [1, 2]",
        "System.print(text) // > two words",
        "System.print(text)\n//  >two words",
        "for (n in 1..2) System.print(n)\n//> 1\n// > 2",
    ] {
        let expected = Mistake { line: source.lines().count() as u32, message: SPACED_OUTPUT.into() };
        assert_eq!(parse(source.as_bytes()).mistakes, [expected], "{source}");
    }
    for source in [
        "var n = 1 // > 0",
        "// The count must be\n// > 0",
        "System.print(1) //> 1\n// > binds more tightly than ==.",
        "System.print(1) // expect: 1\n\n// > 0",
    ] {
        assert_eq!(parse(source.as_bytes()).mistakes, [], "{source}");
    }
}

#[test]
fn contradictions_are_mistakes() {
    for source in [
        "//! compile error\n//! compile error",
        "// expect error\n// expect runtime error: x",
        "//@ silent\n//> 1",
        "//! runtime error\n//@ silent",
    ] {
        assert_eq!(parse(source.as_bytes()).mistakes[0].line, 2, "{source}");
    }
}

#[test]
fn a_file_whose_annotations_would_go_unseen_is_refused() {
    let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect::<Vec<u8>>();
    for (source, cause) in [
        (utf16("\u{feff}//> 1", u16::to_le_bytes), "UTF-16LE"),
        (utf16("\u{feff}//> 1", u16::to_be_bytes), "UTF-16BE"),
        (utf16("//> 1", u16::to_le_bytes), "UTF-16 with no byte-order mark"),
        (b"// A test.\rSystem.print(1) //> 2\r".to_vec(), "CR alone"),
    ] {
        assert!(parse(&source).mistakes[0].message.contains(cause), "{cause}");
    }
}

/// Valid expressions, with text that looks like annotations in every place where it is not one.
fn expression() -> impl Strategy<Value = String> {
    let text = |pieces: &'static [&str]| {
        prop::collection::vec(prop::sample::select(pieces), 0..4).prop_map(|parts| parts.concat())
    };
    let plain = move || text(&["//> no", "\\\"", "\\\\", "\\%(", "/*", "*/", ")", "(", "\n", "// expect: no"]);
    let raw = text(&["//> no", "\" ", "\\", "%(", "/*", "\n"]).prop_map(|text| format!("\"\"\"x{text}\"\"\""));
    prop_oneof![plain().prop_map(|text| format!("\"x{text}\"")), raw].prop_recursive(4, 16, 2, move |inner| {
        prop_oneof![
            (plain(), inner.clone(), plain())
                .prop_map(|(before, inner, after)| format!("\"x{before}%({inner}){after}\"")),
            (inner.clone(), inner.clone()).prop_map(|(left, right)| format!("({left} + // \" ) /* \n{right})")),
            (text(&["\"", "/* ) */", "//> no ", "\n"]), inner).prop_map(|(text, inner)| format!("/* {text} */{inner}")),
        ]
    })
}

proptest! {
    #![proptest_config(Config { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

    #[test]
    fn the_scan_agrees_with_the_interpreters_lexer(expressions in prop::collection::vec(expression(), 1..4)) {
        let statement = |(index, expression)| format!("var v{index} = {expression}\nSystem.print({index}) //> {index}\n");
        let source: String = expressions.iter().enumerate().map(statement).collect::<String>() + "null.x //! runtime error";
        let mut printed = Vec::new();
        let ended = Vm::new(NoModules, &mut printed, Limits::default()).run("main", source.as_bytes());
        let Err(wren_ref::Error::Runtime(error)) = ended else { panic!("{ended:?} from {source}") };
        let expectation = valid(&source).expectation;
        prop_assert_eq!(expectation.output_text(), printed);
        prop_assert_eq!(expectation.ending.line(), Some(error.frames[0].line));
    }

    #[test]
    fn mistakes_in_any_text_are_on_its_lines(source in r#"(//[>!@]=? ?|// expect|["%()\\/*\n\r:xu]|runtime error|.){0,24}"#) {
        let lines = source.split('\n').count() as u32;
        prop_assert!(parse(source.as_bytes()).mistakes.iter().all(|mistake| (1..=lines).contains(&mistake.line)));
    }
}
