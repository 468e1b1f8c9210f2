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

#[test]
fn an_undefined_name_satisfies_only_an_error_that_is_about_it() {
    check(&["a //! `a` is not defined.", "a //! compile error"], &["pass", "pass"]);
    check(&["a[9] //! Out of bounds.", "a.b //! The method does not exist."], &["skip: `a` is not defined"; 2]);
    check(&["var a = [1]", "a[0] //! Out of bounds."], &["fail: a[0] //! Out of bounds."]);
    check(&["_a.b //! No `b`.", "_a //! Not outside a class."], &["skip: part of a method, without its class", "pass"]);
}

#[test]
fn context_does_not_spoil_a_lesson_on_scope() {
    check(&["var a = 1", "{\n  var a = 2\n  a //> 2\n}\na //! Gone by now."], &["pass"]);
    check(&["var a = 1", "a\nvar a = 2 //! compile error"], &["pass"]);
    check(&["var a = 1", "var a = 2 //! It is already declared."], &["pass"]);
    check(&["var a = 1", "var a = 2 / 0 //! Division by zero."], &["fail: var a = 2 / 0 //! Division by zero."]);
}

#[test]
fn a_word_in_the_prose_does_not_make_an_undefined_name_the_error() {
    let claims =
        ["a.open() //! The file does not exist.", "a.zoom //! The telescope is shut.", "a + 1 //! Sum undefined."];
    check(&claims, &["skip: `a` is not defined"; 3]);
    check(&["_a[9] //! The index is outside the list."], &["skip: part of a method, without its class"]);
    let claim = "var a = 2.abs //! The seat is already taken.";
    check(&["var a = 1", claim], &[&format!("fail: {claim}")]);
}
