use super::{check, fenced, verdicts};

#[test]
fn declarations_and_changes_carry_over() {
    check(&["var a = [1]", "var b = a", "b.add(2)", "System.print(a.add(3)) //> 3", "a //> [1, 2, 3]"], &["pass"; 2]);
    check(&["import \"random\" for Random as R", "R.new(1) is R //> true"], &["pass"]);
    check(&["#key\n#!group(a = 1)\nclass A {}", "A.attributes.self //> {group: {a: [1]}}"], &["pass"]);
    check(&["var a = [1, 2].\n  map {|n| n * 2 }\n  .toList +\n  [0]", "a //> [2, 4, 0]"], &["pass"]);
}

#[test]
fn code_given_to_meta_has_context_too() {
    check(&["import \"meta\" for Meta\nvar a = 4", "Meta.eval(\"System.print(a)\") //> 4"], &["pass"]);
}

#[test]
fn a_class_may_use_one_that_comes_later() {
    let user = "class A {\n  static name { B.name }\n}";
    check(&[user, "class B {}", "A.name //> B"], &["pass"]);
    check(&[user, "class B {}\nA.name //> B"], &["pass"]);
}

#[test]
fn a_name_may_be_declared_again() {
    check(
        &["var a = 1", "var a = a + 1", "var a = a * 5\na //> 10", "var b = a\nvar a\n[a, b] //> [null, 10]"],
        &["pass"; 2],
    );
    let (first, second) = ("class A {\n  static n { 1 }\n}", "class A {\n  static n { 2 }\n  static me { A }\n}");
    check(&[first, "var old = A", second, "[old.n, A.n, A.me.n, A] //> [1, 2, 2, A]"], &["pass"]);
    check(&[first, &format!("var old = A.n\n{second}\n[old, A.n] //> [1, 2]")], &["pass"]);
    check(&["var Rate = 1\nvar rate = Fn.new { Rate }", "var Rate = 2", "rate.call() //> 2"], &["pass"]);
}

#[test]
fn a_name_may_be_imported_again() {
    let page = fenced(&["import \"./lib\" for A\nvar a = A", "import \"./lib\" for B, A\n[a, A, B] //> [1, 1, 2]"]);
    assert_eq!(verdicts(&page, &[("docs/lib.wren", "var A = 1\nvar B = 2")]), ["pass"]);
}

#[test]
fn declaring_a_name_twice_in_one_snippet_is_still_wrong() {
    check(&["var a = 0", "a //> 0\nvar a = 1\nvar a = 2"], &["fail: var a = 2"]);
}

#[test]
fn earlier_output_does_not_leak() {
    let setup = "var say = Fn.new {|text| System.write(text) }\nsay.call(\"early\")";
    check(
        &[setup, "say.call(\"late\") //> late", "say.call(\"\\n\") //> early"],
        &["pass", "fail: say.call(\"\\n\") //> early"],
    );
}

#[test]
fn a_wrong_snippet_does_not_fail_later_ones() {
    for wrong in
        ["a.nope", "a = = 2", "a.add(nope)", "a.add(\"", "if (a) return", "if (a) Fiber.suspend()", "a.add(_b)"]
    {
        check(&["var a = [1]", wrong, "a.add(2)", "a //> [1, 2]"], &["pass"]);
    }
    check(&["var a = 1\na.nope\nvar b = a //> 1", "b //> 1"], &["fail: a.nope", "pass"]);
    check(&["var a = 1\na //> 2", "a //> 1"], &["fail: a //> 2", "pass"]);
    check(&["var a = 1\nvar a = 2 //! already declared", "a //> 1"], &["pass", "pass"]);
    check(&["var a = 1\nwhile (a) {}", "a //> 1"], &["pass"]);
}

#[test]
fn what_rests_on_a_broken_declaration_is_skipped() {
    check(
        &["var a = 1.b", "var c = a", "c //> 1"],
        &["skip: `c` needs line 2, which fails: Num does not implement 'b'."],
    );
    check(&["var a = b", "a //> 1"], &["skip: `a` needs line 2, which uses the undefined `b`"]);
}

#[test]
fn locals_and_methods_need_no_context() {
    let class = "class A {\n  static f(a) { b + a }\n  static b { 1 }\n}";
    check(&[&format!("{class}\nfor (c in [1]) [c].each {{|d| System.print(\"%(A.f(d))\") }} //> 2")], &["pass"]);
}

#[test]
fn modules_are_found_from_the_page() {
    let beside = [
        (
            "docs/main.wren",
            "import \"../src/inner\" for Inner\nSystem.print(\"loaded\") //! a remark\nvar Main = Inner",
        ),
        ("src/inner.wren", "import \"../docs/plain\" for Plain\nvar Inner = Plain"),
        ("docs/plain.wren", "var Plain = []"),
    ];
    let page = fenced(&[
        "import \"./main\" for Main\nimport \"plain\" for Plain",
        "Object.same(Main, Plain) //> true",
        "import \"./plain\" for Nope\nNope //> 1",
        "import \"./absent\" for Thing\nThing //> 1",
    ]);
    let expected = ["pass", "fail: import \"./plain\" for Nope", "skip: the module `./absent` is not beside the page"];
    assert_eq!(verdicts(&page, &beside), expected);
}
