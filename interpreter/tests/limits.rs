//! Scripts that ask for too much end in an error that names the limit, and large but sane ones run.

mod common;

use std::time::Duration;

use common::{printed, run};
use wren_ref::{Error, Limits, NoModules, Vm};

const MANY: usize = 200_000;

fn limits(change: impl FnOnce(&mut Limits)) -> Limits {
    let mut limits = Limits::default();
    change(&mut limits);
    limits
}

fn nestings(depth: usize) -> Vec<String> {
    let around = |open: &str, middle: &str, close: &str| open.repeat(depth) + middle + &close.repeat(depth);
    vec![
        around("(", "1", ")"),
        around("[", "", "]"),
        around("{\n", "", "}\n"),
        around("-", "1.abs", ""),
        around("!", "1", ""),
        around("Fn.new {", "", "}"),
        around("if (true) ", "1", ""),
        around("while (false) ", "1", ""),
        around("false ? 1 : ", "2", ""),
        around("1.max(", "2", ")"),
        around("class A {\nf() {\n", "", "}\n}\n"),
        format!("var a\n{}", around("a = ", "1", "")),
        format!("var a = {}", around("{1:", "1", "}")),
    ]
}

#[test]
fn source_that_nests_too_deeply_is_a_compile_error() {
    for source in nestings(MANY) {
        let (_, result) = run(&source, Limits::default());
        let names_limit =
            matches!(&result, Err(Error::Compile(error)) if error.message.contains("nesting limit is 4000"));
        assert!(names_limit, "{}: {result:?}", &source[..20]);
    }
}

#[test]
fn source_may_nest_up_to_the_limit() {
    for source in nestings(3_990) {
        assert_eq!(printed(source + "\nSystem.write(1)"), "1");
    }
}

#[test]
fn the_nesting_limit_can_be_raised() {
    let source = format!("System.write({}7{})", "(".repeat(10_000), ")".repeat(10_000));
    assert_eq!(run(source, limits(|it| it.nesting = 20_000)).0, "7");
}

#[test]
fn an_expression_that_needs_too_many_registers_is_a_compile_error() {
    let source = format!("1.f({}", "1,".repeat(15)).repeat(5_000) + "1" + &")".repeat(5_000);
    let (_, result) = run(source, limits(|it| it.nesting = 20_000));
    assert!(matches!(&result, Err(Error::Compile(error)) if error.message.contains("65535")), "{result:?}");
}

#[test]
fn long_chains_do_not_count_as_nesting() {
    assert_eq!(printed(format!("System.write({})", vec!["1"; MANY].join(" + "))), "200000");
    assert_eq!(printed(format!("System.write({} && 2)", vec!["1"; MANY].join(" && "))), "2");
    assert_eq!(printed(format!("System.write((-3){})", ".abs".repeat(MANY))), "3");
    let branches: Vec<_> = (0..5_000).map(|case| format!("if (n == {case}) System.write({case})")).collect();
    assert_eq!(printed(format!("var n = 4999\n{}", branches.join(" else "))), "4999");
}

#[test]
fn endless_recursion_names_the_call_depth_limit() {
    for source in [
        "class A { static f(n) { f(n + 1) + 1 } }\nA.f(0)",
        "class A { construct new() { A.new() } }\nA.new()",
        "var list = []\nlist.add(list)\nSystem.print(list)",
        "var map = {}\nmap[1] = map\nSystem.print(map)",
    ] {
        let Err(Error::Runtime(error)) = run(source, limits(|it| it.call_depth = 50_000)).1 else { panic!("{source}") };
        assert_eq!(error.message, b"Stack overflow: the call depth limit is 50000.");
        assert!(error.frames.len() <= 2_000);
    }
}

#[test]
fn the_call_depth_limit_is_exact_and_can_be_caught() {
    let source =
        "var depth = 0\nvar F = Fn.new { (depth = depth + 1) && F.call() }\nFiber.new(F).try()\nSystem.write(depth)";
    for depth in [1, 2, 3, 100, 1_000] {
        assert_eq!(run(source, limits(|it| it.call_depth = depth + 1)).0, (depth + 1).to_string());
    }
}

#[test]
fn runaway_growth_names_the_memory_limit() {
    for source in [
        "List.filled(1e12, 0)",
        "List.filled(1 / 0, 0)",
        "[1, 2] * 1e300",
        r#""ab" * 1e15"#,
        r#"("a" * 1e5).replace("a", "b" * 1e5)"#,
        r#"("," * 1e6).split(",")"#,
        "var text = \"x\"\nwhile (true) text = text + text",
        "var text = \"x\"\nwhile (true) text = \"%(text)%(text)\"",
        "var list = [1]\nlist.addAll(list)",
        "var list\nwhile (true) list = [list]",
        "var map = {}\nwhile (true) map[map.count] = 1",
        "class Link { construct new(next) { _next = next } }\nvar link\nwhile (true) link = Link.new(link)",
        "var F = Fn.new { Fiber.new(F).try() }\nF.call()",
        "var F = Fn.new { F.call() }\nF.call()",
        "import \"meta\" for Meta\nvar kept = []\nwhile (true) kept.add(Meta.compile(\"1\\n\" * 100))",
        "var kept = []\nwhile (true) Fiber.new { kept.add(List.filled(1e5, 0)) }.try()",
    ] {
        let Err(Error::Runtime(error)) = run(source, limits(|it| it.memory = 8 << 20)).1 else { panic!("{source}") };
        assert_eq!(error.message, b"Out of memory: the memory limit is 8 MiB.", "{source}");
    }
}

#[test]
fn source_that_a_script_makes_is_measured_in_tokens() {
    let eval =
        |text: &str| run(format!("import \"meta\" for Meta\nMeta.eval({text})"), limits(|it| it.memory = 8 << 20));
    eval(r#""// " + "x" * 2e6"#).1.unwrap();
    eval(r#""\"" + "x" * 1e6 + "\"""#).1.unwrap();
    assert!(eval(r#""1\n" * 1e6"#).1.unwrap_err().to_string().starts_with("Out of memory"));
}

#[test]
fn recursion_may_go_a_million_deep() {
    assert_eq!(printed("var F = Fn.new {|n| n == 0 ? 0 : F.call(n - 1) + 1 }\nSystem.write(F.call(1e6))"), "1000000");
}

#[test]
fn fibers_may_nest_by_the_thousand() {
    let source = "var F = Fn.new {|n| n == 0 ? 0 : Fiber.new(F).call(n - 1) + 1 }\nSystem.write(F.call(20000))";
    assert_eq!(printed(source), "20000");
}

#[test]
fn a_long_chain_of_lists_is_marked_and_freed() {
    let source =
        "var list\nfor (i in 1..2e6) list = [list, i]\nSystem.gc()\nSystem.write(list[0][1])\nlist = null\nSystem.gc()";
    assert_eq!(printed(source), "1999999");
}

#[test]
fn cyclic_garbage_does_not_add_up() {
    let source = "
        class Ring { construct new() { _self = this } }
        for (i in 1..200000) {
          var cycle = [Ring.new(), {}, \"%(i)\"]
          cycle[1][0] = Fiber.new { cycle }
        }
        System.write(1)";
    let (output, result) = run(source, limits(|it| it.memory = 4 << 20));
    assert_eq!(output, "1", "{result:?}");
}

#[test]
fn patterned_keys_cost_a_map_no_more_than_others() {
    for key in ["i..i", "i...i", "0..i", "i..-i", "i..i + 1", "i * 65536", "i / 1024", "\"%(i)\""] {
        let source = format!("var map = {{}}\nfor (i in 1..50000) map[{key}] = i");
        assert!(run(source, limits(|it| it.fuel = Some(20_000_000))).1.is_ok(), "{key}");
    }
}

/// Each of these would go on for minutes or for ever.
const ENDLESS: [&str; 7] = [
    "while (true) {}",
    "for (i in 0..1 / 0) {}",
    "var F = Fn.new {|n| n > 0 && [F.call(n - 1), F.call(n - 1)] }\nF.call(99)",
    "var fiber = Fiber.new {\nwhile (true) Fiber.yield()\n}\nwhile (true) fiber.try()",
    "var text = \"a\" * 1e7\nwhile (true) text.contains(\"b\")",
    "var list = List.filled(1e6, 0)\nwhile (true) list.indexOf(1)",
    "var map = {}\nwhile (true) {\nclass SameHash {}\nmap[SameHash] = 1\n}",
];

#[test]
fn endless_work_stops_at_the_time_limit() {
    for source in ENDLESS {
        let (_, result) = run(source, limits(|it| it.time = Some(Duration::from_millis(30))));
        assert!(matches!(result, Err(Error::OutOfTime)), "{source}: {result:?}");
    }
}

#[test]
fn endless_work_stops_when_the_host_says_so() {
    for source in ENDLESS {
        let mut vm = Vm::new(NoModules, std::io::sink(), Limits::default());
        let mut answers = [false, false, true].into_iter();
        vm.stop_when(move || answers.next().unwrap());
        assert!(matches!(vm.run("main", source.as_bytes()), Err(Error::OutOfTime)), "{source}");
    }
}

#[test]
fn endless_work_runs_out_of_fuel() {
    for source in ENDLESS {
        let (_, result) = run(source, limits(|it| it.fuel = Some(2_000_000)));
        assert!(matches!(result, Err(Error::OutOfFuel)), "{source}: {result:?}");
    }
}

#[test]
fn fuel_stops_a_script_at_the_same_place_every_time() {
    let outputs =
        [5_000, 5_000, 6_000].map(|fuel| run("while (true) System.write(1)", limits(|it| it.fuel = Some(fuel))).0);
    assert_eq!(outputs[0], outputs[1]);
    assert!(!outputs[0].is_empty() && outputs[0].len() < outputs[2].len());
}

#[test]
fn a_very_large_map_keeps_every_kind_of_key_at_a_bounded_cost() {
    // The other keys have to find room among, and beyond, a solid run of integers.
    let source = r#"
        var n = 250000
        var map = {}
        var kinds = [Fn.new {|i| i }, Fn.new {|i| -1 - i * 4194304 }, Fn.new {|i| i + 0.5 }, Fn.new {|i| i.toString }]
        kinds.add(Fn.new {|i| i..i })
        for (kind in kinds) for (i in 0...n) map[kind.call(i)] = i
        map[-0] = "minus zero"
        System.print([map.count, map[0], map[-0], map[n]])
        for (kind in kinds) for (i in 0...n) if (i % 5 > 0 && map.remove(kind.call(i)) != i) Fiber.abort("lost")
        System.print(kinds.map {|kind| (0...n).count {|i| map[kind.call(i)] == i } }.toList)
        for (key in map.keys.toList) if (key != "5" && key != (5..5)) map.remove(key)
        System.print([map.count, map["5"], map[5..5]])
    "#;
    let mut limits = Limits::default();
    limits.fuel = Some(500_000_000);
    let (output, result) = run(source, limits);
    assert!(result.is_ok(), "{result:?}");
    assert_eq!(output, "[1250001, 0, minus zero, null]\n[50000, 50000, 50000, 50000, 50000]\n[2, 5, 5]\n");
}
