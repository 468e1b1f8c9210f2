use super::check;

#[test]
fn a_bare_expression_is_checked_against_its_value() {
    check(&["[1, 2].count //> 2\n\"a\" + \"b\"\n//> ab\nvar n = 2 * 3 //> 6\nn = 1 //> 1"], &["pass"]);
    check(&["(1..2).toList\n  .map {|n|\n    return -n\n  }.toList //> [-1, -2]"], &["pass"]);
    check(&["for (n in 1..2) {\n  n * 2 //> 2\n        //> 4\n}"], &["pass"]);
    check(&["{\"a\": 1}.count //> 1"], &["pass"]);
    check(&["[1, 2].count //> 3"], &["fail: [1, 2].count //> 3"]);
}

#[test]
fn an_expression_is_evaluated_once() {
    check(&["var a = []\na.add(1) //> 1\na //> [1]", "a.count //> 1"], &["pass", "pass"]);
}

#[test]
fn a_call_that_prints_is_checked_against_its_output() {
    let function = "var f = Fn.new {\n  System.print(\"said\")\n  return 1\n}";
    check(&[function, "f.call() //> said\n2 //> 2", "f.call() //> 1"], &["pass", "fail: f.call() //> 1"]);
}

#[test]
fn output_may_be_listed_below_the_code() {
    check(&["System.print(1)\nSystem.print()\nvar a = System.print(2)\nvar b = 0\n//> 1\n//>\n//> 2"], &["pass"]);
    check(&["System.print(1)\n//> 1\n//> 2"], &["fail: //> 2"]);
    check(&["System.print(1) //> 1\nSystem.print(2)"], &["fail: System.print(1) //> 1"]);
}

#[test]
fn an_annotation_in_a_method_comes_true_when_that_is_called() {
    let class = "class A {\n  static f() {\n    System.print(2) //> 2\n  }\n  static g() { System.print(3) } //> 3\n}";
    check(&[&format!("{class}\nSystem.print(1) //> 1\nA.g()\nA.f()")], &["pass"]);
    check(&["System.print(1) //> 2\nSystem.print(2) //> 1"], &["fail: System.print(1) //> 2"]);
}

#[test]
fn a_bad_annotation_fails_its_snippet_alone() {
    check(&["var a = 1\na.b //! runtime eror: x", "a //> 1"], &["invalid: a.b //! runtime eror: x", "pass"]);
}

#[test]
fn a_space_in_the_marker_does_not_switch_an_example_off() {
    check(&["System.print(1) // > 2", "1 //> 1\n2 // > 3"], &["invalid: System.print(1) // > 2", "invalid: 2 // > 3"]);
    check(&["var a = 2\na\n// > 2", "a //> 2"], &["invalid: // > 2", "pass"]);
    check(&["// > A quotation.\n1 //> 1"], &["pass"]);
}

#[test]
fn a_shebang_may_follow_context() {
    check(&["var a = 1", "#!/usr/bin/env wren\na //> 1"], &["pass"]);
}

#[test]
fn a_remark_that_reads_like_an_annotation_disables_nothing() {
    check(&["1 //> 2\nvar a = 1 // skip: the header"], &["fail: 1 //> 2"]);
}
