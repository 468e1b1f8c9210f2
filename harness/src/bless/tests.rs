use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use super::*;
use crate::grade::Grader;
use crate::model::Status;
use crate::support::text::Bytes;

/// The file after blessing, which has been shown to pass.
fn blessed(source: impl AsRef<[u8]>) -> Bytes {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("a.wren");
    std::fs::write(&path, &source).unwrap();
    let reference = Runner::reference();
    let test = Test::from_file(Default::default(), path.clone());
    if let Blessing::Refused(reason) = plan(&test, &reference).unwrap().0.carry_out(&test) {
        panic!("{reason}: {:?}", Bytes::from(&source));
    }
    assert_eq!(
        Grader::new(&reference).grade(&Test::from_file(Default::default(), path.clone())).unwrap().result.status,
        Status::Pass
    );
    Bytes(std::fs::read(path).unwrap())
}

fn assert_blesses(cases: &[(&str, &str)]) {
    for (old, new) in cases {
        assert_eq!(blessed(old.replace("P(", "System.print(")), (&new.replace("P(", "System.print(")).into());
    }
}

#[test]
fn output_is_put_beside_what_prints_it() {
    assert_blesses(&[
        ("P(1)\nP(2)\n", "P(1) //> 1\nP(2) //> 2\n"),
        ("P(1)   //>1  \nP(2)\t//> 3\n", "P(1)   //>1  \nP(2)\t//> 2\n"),
        ("P(1) //> 1\nP(2)\nP(3) //> 3\n", "P(1) //> 1\nP(2) //> 2\nP(3) //> 3\n"),
        ("P(1) //> 1\nvar a //> 2\n//> 3\n", "P(1) //> 1\nvar a\n"),
        ("P(\"a\\nb\") //> a\n", "P(\"a\\nb\") //> a\n                     //> b\n"),
        ("for (i in 1..2) P(i)\n", "for (i in 1..2) P(i)\n//> 1\n//> 2\n"),
        ("P(1) // Stays.\n", "P(1) // Stays.\n//> 1\n"),
        ("P(\"a\nb\".count)\n", "P(\"a\nb\".count)\n//> 3\n"),
        ("P(\" \\xff\\\"\\%\")\n", "P(\" \\xff\\\"\\%\") //>= \" \\xff\\\"\\%\"\n"),
    ]);
}

#[test]
fn errors_are_added_moved_and_removed() {
    assert_blesses(&[
        ("Fiber.abort(\"No.\")\n", "Fiber.abort(\"No.\") //! runtime error: No.\n"),
        ("var a //! compile error\nvar a\n", "var a\nvar a //! compile error\n"),
        ("P(1) //! runtime error\n", "P(1) //> 1\n"),
        ("Fiber.abort(\"a\\nb\")\n", "Fiber.abort(\"a\\nb\") //! runtime error\n"),
        ("Fiber.abort(\"No.\") // Why.\n", "Fiber.abort(\"No.\") // Why.\n//! runtime error at line 1: No.\n"),
        ("var a = \"open", "//! compile error at line 2\nvar a = \"open"),
        ("P(1) //> 0\nnull.x //! Prose stays.\n", "P(1) //> 1\nnull.x //! Prose stays.\n"),
    ]);
}

#[test]
fn silence_is_declared_only_while_it_is_true() {
    assert_blesses(&[
        ("//@ silent\nP(1)\n", "P(1) //> 1\n"),
        ("//@ rule: a.b\nvar a //> 1\n", "//@ rule: a.b\nvar a\n//@ silent\n"),
    ]);
}

#[test]
fn upstreams_dialect_stays() {
    assert_blesses(&[(
        "P(1) // Note. // expect: 0\nP(2)\nFiber.abort(\"No.\")\n",
        "P(1) // Note. // expect: 1\nP(2) // expect: 2\nFiber.abort(\"No.\") // expect runtime error: No.\n",
    )]);
}

#[test]
fn every_other_byte_stays() {
    assert_eq!(
        blessed(b"\xef\xbb\xbf// caf\xe9 \r\nSystem.print(0) //> 9\r\n\r\nfor (i in 1..2) System.print(i)"),
        b"\xef\xbb\xbf// caf\xe9 \r\nSystem.print(0) //> 0\r\n\r\nfor (i in 1..2) System.print(i)\r\n//> 1\r\n//> 2"
            .into()
    );
}

const STATEMENTS: &[&str] = &[
    "System.print(1)",
    "System.print()",
    "System.write(\"part\")",
    "System.print(\" \\t\\r\")",
    "System.print(\"//! x\n// expect: y\")",
    "for (i in 1..3) System.print(i)",
    "if (false) System.print(2)",
    "/* a\nb */",
    "",
    "Fiber.abort(\"Stop.\")",
    "Fiber.abort(\" \")",
    "1 + )",
];
const COMMENTS: &[&str] = &["", "", "", " //> 1", " //> stale", " //>= \"1\\n2\"", " // expect: 3", " // Prose."];

proptest! {
    #![proptest_config(Config { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

    #[test]
    fn blessing_makes_a_test_pass_and_then_changes_nothing(
        lines in prop::collection::vec((prop::sample::select(STATEMENTS), prop::sample::select(COMMENTS)), 1..7),
        ending in prop::sample::select(&["", "\n", "\n//! runtime error at line 1\n", "\n//! compile error"][..]),
        newline in prop::sample::select(&["\n", "\r\n"][..]),
    ) {
        let lines: Vec<String> = lines.iter().map(|(code, comment)| format!("{code}{comment}")).collect();
        let once = blessed((lines.join("\n") + ending).replace('\n', newline));
        prop_assert_eq!(blessed(&once[..]), once);
    }
}
