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
    check(&["var a = 1\nwhile (true) a = 1", "a //> 1"], &["pass"]);
}

#[test]
fn what_rests_on_a_mistake_fails_there() {
    check(&["var a = 1.b", "var c = a", "c //> 1"], &["fail: var a = 1.b"]);
    check(&["var a = 1 + * 2", "a //> 1"], &["fail: var a = 1 + * 2"]);
    check(&["var a = 1.b\n1 //> 1", "a //> 1"], &["fail: var a = 1.b"; 2]);
    check(&["var a = b", "a //> 1", "a.c //! No `c`."], &["fail: var a = b"; 2]);
    check(&["var a = 1", "var a = lambda (n) { n }", "a //> 1"], &["fail: var a = lambda (n) { n }"]);
}

#[test]
fn what_only_a_host_can_run_stays_in_the_context() {
    let import = "import \"io\" for A";
    check(&[import, "A //> 1"], &[&format!("fail: {import}")]);
    check(&[import, "var a = []", "if (A.isFull) a.add(1)", "a //> []"], &[&format!("fail: {import}")]);
}

#[test]
fn a_wrong_declaration_fails_only_what_needs_it() {
    check(&["var a = []", "var b = a.add(nope)\na.add(b)", "a.add(1)", "a //> [1]"], &["pass"]);
}

#[test]
fn a_broken_library_fails_the_examples_that_use_it() {
    let page = fenced(&["import \"./lib\" for A", "A //> 1"]);
    for library in ["var A = 1 +", "var A = 1.b", "var B = 1", "import \"./gone\"\nvar A = 1"] {
        let verdicts = verdicts(&page, &[("docs/lib.wren", library)]);
        assert!(verdicts.len() == 1 && verdicts[0].starts_with("fail"), "{library}: {verdicts:?}");
    }
}

#[test]
fn an_example_that_only_reads_is_no_context() {
    let page = fenced(&[&["var a = [1]"], &["System.print(a.count + 1) //> 2"; 20][..]].concat());
    let tests = super::tests(&page, &[]);
    assert_eq!(tests[0].source, tests[19].source);
}

#[test]
fn a_use_of_a_library_is_context_only_if_the_library_can_change() {
    let page = fenced(&["import \"./lib\" for A", "A.next //> 1", "A.next //> 2", "A.next //> 3"]);
    let constant = super::tests(&page, &[("docs/lib.wren", "class A {\n  static next { 1 }\n}")]);
    assert_eq!(constant[0].source.len(), constant[2].source.len());
    let counter = "var N = 0\nclass A {\n  static next { N = N + 1 }\n}";
    let beside = [("docs/lib.wren", "import \"./inner\" for A"), ("docs/inner.wren", counter)];
    assert_eq!(verdicts(&page, &beside), ["pass"; 3]);
}

#[test]
fn a_change_carries_over_however_it_is_made() {
    for (setup, change, value) in [
        ("var a = [0]", "a[0] = 1", "a[0]"),
        ("var a = []", "System.print(\"%(a.add(0))\")", "a.count"),
        ("var a = [[]]\nvar b = a[0]", "b.add(1)", "a[0].count"),
        ("var a = []\nvar b = [a]", "b.each {|list| list.add(1) }", "a.count"),
        ("var a = 0\nvar f = Fn.new { a = a + 1 }", "f.call()", "a"),
        ("var a = []\nvar f = Fn.new {|list| list.add(1) }", "f.call(a)", "a.count"),
        ("var a = Fiber.new {\n  Fiber.yield(0)\n  Fiber.yield(1)\n}", "a.call()", "a.call()"),
        ("class A {\n  construct new() {}\n  n { _n }\n  bump { _n = 1 }\n}\nvar a = A.new()", "a.bump", "a.n"),
        ("class A {\n  construct new() { __n = 1 }\n  static n { __n }\n}", "A.new()", "A.n"),
    ] {
        check(&[setup, change, &format!("{value} //> 1")], &["pass"]);
    }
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
    let expected = ["pass", "fail: import \"./plain\" for Nope", "fail: import \"./absent\" for Thing"];
    assert_eq!(verdicts(&page, &beside), expected);
}
