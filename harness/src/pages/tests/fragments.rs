use super::check;

const NEVER_CALLED: &str = "skip: the annotated code is never called";

#[test]
fn code_that_cannot_stand_alone_is_skipped() {
    check(&["System.print(a) //> 1"], &["skip: `a` is not defined"]);
    check(&["_a = 1\nSystem.print(this) //> 1", "return 1 //> 1"], &["skip: part of a method, without its class"; 2]);
    let methods = ["static f() {\n  System.print(1) //> 1\n}", "f() {\n  System.print(1) //> 1\n}"];
    check(&methods, &["skip: a method, without its class"; 2]);
    check(&["if (true) break //> 1"], &["skip: part of a loop, without the loop"]);
    check(&["var a = ...\na //> 1", "class A {\n  ...\n}\nA //> A"], &["skip: code is left out with `...`"; 2]);
    check(
        &["class A {\n  foreign static f()\n}\nA.f() //> 1"],
        &["skip: a `foreign` declaration needs a host program"],
    );
}

#[test]
fn a_syntax_error_is_a_failure() {
    check(&["System.print(1 +) //> 1"], &["fail: System.print(1 +) //> 1"]);
    check(&["var f = Fn.new {|n| n }", "f(1) //> 1"], &["fail: f(1) //> 1"]);
    check(&["System.print((1...3) a) //> 1"], &["fail: System.print((1...3) a) //> 1"]);
}

#[test]
fn code_that_is_never_called_is_skipped() {
    check(&["class A {\n  f() {\n    [1].each {|n|\n      System.print(n) //> 1\n    }\n  }\n}"], &[NEVER_CALLED]);
    check(
        &["class A {\n  f() { System.print(1) } //> 1\n}", "var f = Fn.new { System.print(1) } //> 1"],
        &[NEVER_CALLED; 2],
    );
    check(&["Fn.new {\n  1.b //! no\n}", "Fn.new {\n  System.print(1) //> 1\n}\n2 //> 2"], &[NEVER_CALLED; 2]);
}

#[test]
fn code_that_is_called_or_passed_over_is_not_skipped() {
    check(&["Fn.new {\n  System.print(1) //> 2\n}.call()"], &["fail: System.print(1) //> 2"]);
    check(&["if (false) {\n  System.print(1) //> 1\n}"], &["fail: System.print(1) //> 1"]);
    check(&["[].each {|n|\n  System.print(n) //> 1\n}"], &["fail: System.print(n) //> 1"]);
    check(&["1.b\nFn.new {\n  System.print(1) //> 1\n}.call()"], &["fail: 1.b"]);
}

#[test]
fn a_wrong_value_beside_a_fragment_is_still_a_failure() {
    check(&["1 //> 2\na //> 1", "a //> 1\n1 //> 2"], &["fail: 1 //> 2"; 2]);
    check(&["Fn.new {\n  System.print(1) //> 1\n}\n1 //> 2"], &["fail: 1 //> 2"]);
    check(&["1 //> 1\na //> 1", "var b = []\nb.add(a)\nb.count //> 1"], &["skip: `a` is not defined"; 2]);
}
