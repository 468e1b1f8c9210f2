use super::check;

#[test]
fn code_that_cannot_stand_alone_fails() {
    for code in ["System.print(a) //> 1", "System.print(this) //> 1", "return 1 //> 1", "if (true) break //> 1"] {
        check(&[code], &[&format!("fail: {code}")]);
    }
    check(&["static f() {\n  System.print(1) //> 1\n}"], &["fail: static f() {"]);
    check(&["var a = ...\na //> 1"], &["fail: var a = ..."]);
    check(&["class A {\n  foreign static f()\n}\nA.f() //> 1"], &["fail: foreign static f()"]);
}

#[test]
fn a_syntax_error_is_a_failure() {
    check(&["System.print(1 +) //> 1"], &["fail: System.print(1 +) //> 1"]);
    check(&["var f = Fn.new {|n| n }", "f(1) //> 1"], &["fail: f(1) //> 1"]);
    check(&["System.print((1...3) a) //> 1"], &["fail: System.print((1...3) a) //> 1"]);
}

#[test]
fn code_that_is_never_reached_fails() {
    for opening in ["Fn.new {", "if (false) {", "[].each {|n|"] {
        check(&[&format!("{opening}\n  System.print(1) //> 1\n}}")], &["fail: System.print(1) //> 1"]);
        check(&[&format!("{opening}\n  1.b //! no\n}}")], &["fail: 1.b //! no"]);
    }
    check(&["class A {\n  f() { System.print(1) } //> 1\n}"], &["fail: f() { System.print(1) } //> 1"]);
}

#[test]
fn no_comment_skips_an_example() {
    for comment in ["// skip: later", "// nontest", "//@ module"] {
        check(&[&format!("{comment}\nSystem.print(1) // expect: 2")], &["fail: System.print(1) // expect: 2"]);
    }
}
