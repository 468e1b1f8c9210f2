//! The notation means what the chapter says, and the command reports what it finds.

use std::fs;
use std::process::Command;

use wren_grammar::{Grammar, chapter};

const TOKENS: &str =
    r#"Source = start ; Blank = " " | 0x0A ; Symbol = "<=" | "<" | "=" ; NAME = "a".."z" | "A".."Z" ;"#;

#[test]
fn each_form_of_the_notation_accepts_and_refuses() {
    for (right_side, accepted, refused) in [
        (r#""<" "=""#, " < =", "<="),
        (r#"NAME | NAME "<""#, "a", "a<"),
        (r#"[ NAME ] NAME"#, "a b", "a"),
        (r#"{ "<" } NAME"#, "< < a", "< <"),
        (r#"&"<" Symbol"#, "<", "="),
        (r#"!"<" Symbol"#, "=", "<"),
        ("@method( @implicit( NAME ) )", "a", "A"),
        ("@method( NAME ) ( @implicit( NAME ) \"<\" | NAME )", "a b", "a b <"),
        ("@method( @declare( NAME ) @implicit( NAME ) )", "a b", "a a"),
        ("@method( @declare( NAME @implicit( NAME ) ) @implicit( NAME ) )", "a a b", "a a a"),
        ("@method( @declare( NAME ) @scope( @declare( NAME ) ) @implicit( NAME ) )", "a b b", "a b a"),
        ("@method( @declare( NAME ) @method( @implicit( NAME ) ) @implicit( NAME ) )", "a a b", "a a a"),
        ("NAME NAME Last ; Last = @first-line( \"=\" )", "a b=", "a\nb="),
    ] {
        let grammar: Grammar = format!("{TOKENS} start = {right_side} ;").parse().unwrap();
        assert!(grammar.recognise(accepted.as_bytes()).is_ok(), "{right_side} refuses {accepted:?}");
        assert!(grammar.recognise(refused.as_bytes()).is_err(), "{right_side} accepts {refused:?}");
    }
}

/// Each level is first tried as an assignment, which without memory would double the work at every level.
#[test]
fn deep_nesting_takes_neither_all_the_stack_nor_exponential_time() {
    let grammar = chapter::grammar().unwrap();
    for depth in [90, 5_000] {
        assert!(grammar.recognise(["[".repeat(depth), "]".repeat(depth)].concat().as_bytes()).is_ok());
        assert!(grammar.recognise("(".repeat(2 * depth).as_bytes()).is_err());
    }
}

#[test]
fn the_command_counts_files_and_refuses_to_find_none() {
    let folder = tempfile::tempdir().unwrap();
    let run = || Command::new(env!("CARGO_BIN_EXE_wren-grammar")).arg(folder.path()).output().unwrap();
    assert_eq!(run().status.code(), Some(2));

    for (name, source) in [("fine.wren", "1"), ("check.wren", "break"), ("syntax.wren", "1 +"), ("notes.txt", "?")] {
        fs::write(folder.path().join(name), source).unwrap();
    }
    let output = run();
    assert_eq!(String::from_utf8_lossy(&output.stdout), "2 fit, 1 do not, 0 in dispute\n");
    assert!(output.status.success());
}
