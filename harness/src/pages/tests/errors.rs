use super::check;

#[test]
fn prose_stands_for_an_error_of_either_kind() {
    check(&["1.b //! Numbers have no `b`.", "var 1 //! Not a name."], &["pass", "pass"]);
    check(&["1.abs //! Numbers have no `abs`."], &["fail: 1.abs //! Numbers have no `abs`."]);
}

#[test]
fn prose_may_go_on_or_stand_alone() {
    check(&["1.b //! Numbers have\n    //!\n    //! no `b`."], &["pass"]);
    check(&["1.b\n//! No `b`.\n2", "1.abs\n\n//! This fails,\n//! too:\n1.b"], &["pass", "pass"]);
    check(&["1.b //! Fails with\n//! runtime error: Wrong."], &["fail: 1.b //! Fails with"]);
}

#[test]
fn a_kind_or_a_message_in_prose_is_checked() {
    check(&["1.b //! Runtime error, since there is no `b`.", "var 1 //! Compile error: not a name."], &["pass"; 2]);
    check(&["1.b //! Runtime error: Num does not implement 'b'."], &["pass"]);
    check(&["1.b //! Runtime error: No."], &["fail: 1.b //! Runtime error: No."]);
    check(&["1.b //! Compile error: no."], &["fail: 1.b //! Compile error: no."]);
}

#[test]
fn each_of_several_errors_is_checked() {
    check(&["var a = 1\na.b //! one\nvar 2 //! two\na.c //! three"], &["pass"]);
    check(&["1.b //! one\n1.abs //! two\n1.c //! three"], &["fail: 1.abs //! two"]);
    check(&["var 1 //! one\nvar a //! two"], &["fail: var a //! two"]);
}

#[test]
fn output_around_an_error_is_checked() {
    check(&["1 //> 1\n1.b //! no\n2 //> 2", "1 //> 1\nvar 1 //! no"], &["pass", "pass"]);
    check(&["1.b //! no\n2 //> 3", "1 //> 2\nvar 1 //! no"], &["fail: 2 //> 3", "fail: 1 //> 2"]);
}

#[test]
fn an_error_may_be_raised_inside_the_annotated_call() {
    let class = "class A {\n  static f() {\n    Fiber.abort(\"No.\")\n  }\n}";
    check(&[class, "A.f() //! refused", "A.f() //! runtime error: No."], &["pass", "pass"]);
    check(&["var fiber = Fiber.new {\n  1.b\n}\nfiber.call() //! fails"], &["pass"]);
    check(&[class, "A.f()\nA.f() //! refused"], &["fail: A.f() //! refused"]);
}

#[test]
fn a_compile_error_may_be_found_later_in_the_annotated_statement() {
    check(&["class A { //! The brace is never closed.", "var a = [1, //! No comma follows 2.\n  2 3]"], &["pass"; 2]);
    check(&["var a = 1 //! no\nvar 2"], &["fail: var a = 1 //! no"]);
}

#[test]
fn a_stated_line_counts_from_the_start_of_the_snippet() {
    check(&["var a = 1", "a.b\n2 //! runtime error at line 1"], &["pass"]);
    check(&["1.b //! runtime error at line 9"], &["fail: 1.b //! runtime error at line 9"]);
}

/// Each of these snippets must pass, or fail at its `//!`, whatever the prose there says.
#[track_caller]
fn check_in_any_words(context: &str, snippets: &[&str], passes: bool) {
    for words in ["The variable does not exist.", "It is already declared.", "Outside a class.", "Out of bounds."] {
        for code in snippets {
            let code = format!("{code} //! {words}");
            let failure = format!("fail: {}", code.lines().last().unwrap());
            check(&[context, &code], &[if passes { "pass" } else { &failure }]);
        }
    }
}

#[test]
fn a_mistyped_name_or_a_fragment_does_not_satisfy_prose() {
    let fragments = ["lst[5]", "lst.b", "lst + 1", "_a[9]", "this.b", "if (list.b) break", "list.add(...)"];
    check_in_any_words("var list = [1]", &fragments, false);
    check(&["lst[5] //! compile error"], &["pass"]);
}

#[test]
fn a_statement_that_cannot_fail_as_it_runs_shows_a_compile_error() {
    check_in_any_words("", &["a", "System.print(a)", "_a", "break", "var b = a"], true);
}

#[test]
fn context_does_not_spoil_a_lesson_on_scope() {
    check_in_any_words("var a = 1", &["{\n  var a = 2\n  a //> 2\n}\na", "a\nvar a = 2", "var a = 2\nvar a = 3"], true);
    check_in_any_words("var a = 1", &["var a = 2 / 0", "var a = 2"], false);
    check(&["var a = 1", "a\nvar a = 2 //! compile error"], &["pass"]);
}

#[test]
fn output_in_a_failing_statement_is_checked_too() {
    let code = "if (1.b) { //! no\n  System.print(1) //> 1\n}";
    check(&[code], &["fail: System.print(1) //> 1"]);
}
