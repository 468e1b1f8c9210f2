//! The library as a host uses it. What Wren itself means is tested by the suite.

mod common;

use std::io;

use common::{printed, run};
use wren_ref::{CompileError, Error, Host, Limits, ModuleLoader, NoModules, Vm};

struct Modules(&'static [(&'static str, &'static str)]);

impl ModuleLoader for Modules {
    fn load(&mut self, name: &str) -> Option<Vec<u8>> {
        self.0.iter().find(|module| module.0 == name).map(|module| module.1.into())
    }
}

#[test]
fn a_compile_error_has_its_module_and_line() {
    let (output, result) = run("System.print(1)\nvar 2", Limits::default());
    let Err(Error::Compile(error)) = result else { panic!("{result:?}") };
    assert_eq!((output.as_str(), error.module.as_str(), error.line), ("", "main", 2));
}

#[test]
fn a_runtime_error_has_the_frames_of_every_module_but_the_built_in_ones() {
    let modules = Modules(&[("./lib/fail", "var Fail = Fn.new {\n[1].each {|n| Fiber.abort(\"\\xff\") }\n}")]);
    let mut output = Vec::new();
    let result =
        Vm::new(modules, &mut output, Limits::default()).run("./lib/a", b"import \"./fail\" for Fail\nFail.call()");
    let Err(Error::Runtime(error)) = result else { panic!("{result:?}") };
    assert_eq!(error.message, b"\xff");
    assert_eq!(
        error.frames.iter().map(ToString::to_string).collect::<Vec<_>>(),
        [
            "[./lib/fail line 2] in each(_) block argument",
            "[./lib/fail line 2] in new(_) block argument",
            "[./lib/a line 2] in (script)"
        ]
    );
}

#[test]
fn the_host_hears_the_compile_error_of_an_import() {
    struct Listener<'a>(&'a mut Vec<(String, u32)>);
    impl Host for Listener<'_> {
        fn on_compile_error(&mut self, error: &CompileError) {
            self.0.push((error.module.clone(), error.line));
        }
    }
    let mut heard = Vec::new();
    let mut vm = Vm::new(Modules(&[("bad", "\n\n)")]), io::sink(), Limits::default());
    vm.set_host(Listener(&mut heard));
    let error = vm.run("main", b"import \"bad\"").unwrap_err();
    assert_eq!(error.to_string(), "Could not compile module 'bad'.\n[main line 1] in (script)");
    drop(vm);
    assert_eq!(heard, [("bad".to_owned(), 3)]);
}

#[test]
fn a_module_that_did_not_compile_fails_every_import() {
    let mut output = Vec::new();
    let modules = Modules(&[("bad", "var A = 1\n)"), ("good", "var B = 2")]);
    let mut vm = Vm::new(modules, &mut output, Limits::default());
    for _ in 0..2 {
        let error = vm.run("main", b"import \"bad\"").unwrap_err();
        assert!(error.to_string().starts_with("Could not compile module 'bad'."), "{error}");
    }
    vm.run("main", b"import \"good\" for B\nSystem.write(B)").unwrap();
    drop(vm);
    assert_eq!(output, b"2");
}

#[test]
fn a_foreign_class_without_an_allocator_cannot_be_constructed() {
    let error = run("foreign class A { construct new() {} }\nA.new()", Limits::default()).1.unwrap_err();
    assert_eq!(error.to_string(), "Could not find an allocator for foreign class 'A'.\n[main line 2] in (script)");
}

#[test]
fn a_module_goes_on_after_errors() {
    let mut output = Vec::new();
    let mut vm = Vm::new(NoModules, &mut output, Limits::default());
    vm.run("main", b"var kept = 1").unwrap();
    vm.run("main", b"var dropped = 2\n)").unwrap_err();
    vm.run("main", b"kept = kept + 1\nnull.boom").unwrap_err();
    vm.run("main", b"var dropped = 3\nSystem.gc()\nSystem.write([kept, dropped])").unwrap();
    drop(vm);
    assert_eq!(output, b"[2, 3]");
}

#[test]
fn a_sink_that_fails_ends_the_script_and_cannot_be_caught() {
    let mut full: &mut [u8] = &mut [0; 4];
    let source = b"while (true) Fiber.new { System.print(1) }.try()";
    let result = Vm::new(NoModules, &mut full, Limits::default()).run("main", source);
    assert!(matches!(result, Err(Error::Output(error)) if error.kind() == io::ErrorKind::WriteZero));
}

#[test]
fn machines_share_nothing() {
    let script = |n| printed(format!("var Mine = {n}\nSystem.write(Mine)\nSystem = null"));
    let threads: Vec<_> = (0..8).map(|n| std::thread::spawn(move || script(n) + &script(n + 1))).collect();
    for (n, thread) in threads.into_iter().enumerate() {
        assert_eq!(thread.join().unwrap(), format!("{n}{}", n + 1));
    }
}

#[test]
fn utf_16_source_is_named_as_such() {
    let units = |mark: &str| format!("{mark}System.print(1)").encode_utf16().collect::<Vec<_>>();
    for (mark, to_bytes) in
        ["", "\u{feff}"].into_iter().flat_map(|it| [u16::to_le_bytes, u16::to_be_bytes].map(|f| (it, f)))
    {
        let source: Vec<u8> = units(mark).into_iter().flat_map(to_bytes).collect();
        assert!(run(source, Limits::default()).1.unwrap_err().to_string().contains("UTF-16"));
    }
}

/// Scripts can reach the library's own helpers, and pass built-in methods anything at all.
#[test]
fn no_call_of_a_built_in_method_panics() {
    const VALUES: &str = r#"[null, true, 0, -1, 2.5, 1e19, -1e19, 0 / 0, 1 / 0, "", "é\xff", [], [1, "a"], {}, {1: 2},
        1..0, -1e19...1e19, Fn.new {}, Fiber.new {}, Object, Num.type, "a".bytes, Random.new(1)]"#;
    let prelude = format!("import \"random\" for Random\nvar Values = Fn.new {{ {VALUES} }}\n");
    let mut sink = io::sink();
    let mut limits = Limits::default();
    (limits.fuel, limits.memory) = (Some(3_000_000), 16 << 20);
    let mut vm = Vm::new(NoModules, &mut sink, limits);
    vm.run("main", prelude.as_bytes()).unwrap();

    let mut calls = 0;
    for (class, receiver) in [
        ("Num", "(-2.5)"),
        ("String", r#""é\x80a\xf0""#),
        ("List", "[1, \"a\", null]"),
        ("Map", "({1: 2})"),
        ("Range", "(3..1)"),
        ("Fiber", "Fiber.new {}"),
        ("System", "System"),
        ("Random", "Random.new(1)"),
    ] {
        for signature in vm.own_signatures("main", class).unwrap().iter().filter(|it| !it.starts_with("init ")) {
            let (receiver, signature) =
                signature.strip_prefix("static ").map_or((receiver, &**signature), |it| (class, it));
            let call = signature
                .replace("(_,_", "(a, b")
                .replace(",_", ", a")
                .replace("[_]", "[a]")
                .replace("=(_)", "=(b)")
                .replace("(_)", "(a)");
            let call = match call.chars().next() {
                Some('a'..='z') => format!("{receiver}.{call}"),
                _ if call.len() == 1 => format!("{call}{receiver}"),
                _ => format!("{receiver}{call}"),
            };
            let source = format!("for (a in Values.call()) for (b in Values.call()) Fiber.new {{ {call} }}.try()");
            assert!(!matches!(vm.run("main", source.as_bytes()), Err(Error::Compile(_))), "{source}");
            calls += 1;
        }
    }
    assert!(calls > 150, "{calls}");
}

#[test]
fn the_host_learns_of_a_memory_error_that_the_script_caught() {
    let mut sink = io::sink();
    let mut vm = Vm::new(NoModules, &mut sink, Limits::default());
    vm.run("main", b"List.filled(1000, 0)").unwrap();
    assert!(!vm.has_run_out_of_memory());
    vm.run("main", b"Fiber.new { List.filled(1e12, 0) }.try()").unwrap();
    assert!(vm.has_run_out_of_memory());
}
