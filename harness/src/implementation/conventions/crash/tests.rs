//! Reports in the form that each tool gives them.

use super::*;

fn found(report: &str, source: &str) -> Option<String> {
    find_crash([report.as_bytes(), b""], Some(&Test::in_memory("t.wren", source))).map(|crash| crash.to_string())
}

const CRASHES: &[(&str, &str)] = &[
    (
        "AddressSanitizer: heap-buffer-overflow in copy (vm.c:7)",
        "====\n==41==ERROR: AddressSanitizer: heap-buffer-overflow on address 0x602 at pc 0x7e\nWRITE of size 20 at 0x602\n\
         \x20   #0 0x7e in __interceptor_memset ../src/libsanitizer/common.inc:799\n    #1 0x56 in copy /src/vm.c:7:3\n",
    ),
    (
        "LeakSanitizer: memory leaks in grow (vm.c:6)",
        "\n==46==ERROR: LeakSanitizer: detected memory leaks\n\nDirect leak of 9 byte(s) in 1 object(s) allocated from:\n\
         \x20   #0 0x7f in malloc (/bin/wren+0x89cf) (BuildId: 12)\n    #1 0x55 in grow /src/vm.c:6\n",
    ),
    (
        "ThreadSanitizer: data race in mark (gc.c:8)",
        "====\nWARNING: ThreadSanitizer: data race (pid=62)\n  Read of size 4 at 0x55 by main thread:\n\
         \x20   #0 mark /src/gc.c:8 (wren+0x147c)\n",
    ),
    ("AddressSanitizer: SEGV", "==5==ERROR: AddressSanitizer: SEGV on unknown address 0x0 (pc 0x5)"),
    (
        "undefined behavior: shift exponent N is too large (vm.c:3)",
        "../src/vm.c:3:42: runtime error: shift exponent 40 is too large\nNo.\n[./t line 1] in (script)\n",
    ),
    (
        "Valgrind: Invalid write in copy (vm.c:7)",
        "==7== Invalid write of size 8\n==7==    at 0x48: memset (in /usr/libexec/valgrind/vgpreload_memcheck.so)\n\
         ==7==    by 0x10: copy (vm.c:7)\n",
    ),
    (
        "Valgrind: definitely lost in grow (vm.c:6)",
        "==7== 8 bytes in 1 blocks are definitely lost in loss record 1 of 2\n==7==    at 0x10: grow (vm.c:6)\n",
    ),
    ("Valgrind: definitely lost", "==7== LEAK SUMMARY:\n==7==    definitely lost: 17 bytes in 2 blocks\n"),
    (
        "a Rust panic: already borrowed (vm.rs:88)",
        "thread 'main' panicked at src/vm.rs:88:5:\nalready borrowed: BorrowMutError\n",
    ),
    ("a Rust panic (vm.rs:8)", "thread 'main' panicked at 'oh\nno', src/vm.rs:8:5\n"),
    (
        "a Rust panic: capacity overflow in wren::list::grow (list.rs:4)",
        "\nthread 'main' (25) panicked at /rustc/59/library/alloc/src/raw_vec.rs:1:41:\ncapacity overflow\nstack backtrace:\n\
         \x20  0: __rustc::rust_begin_unwind\n             at /rustc/59/library/std/src/panicking.rs:689:5\n\
         \x20  1: core::panicking::panic_fmt\n   2: wren::list::grow\n             at ./src/list.rs:4:9\n",
    ),
    ("a stack overflow", "\nthread 'main' has overflowed its stack\nfatal runtime error: stack overflow\n"),
    (
        "a Go panic: index out of range [N] with length N in main.(*VM).free (vm.go:42)",
        "Sunk.\n[./t line 1] in (script)\npanic: runtime error: index out of range [7] with length 3\n\n\
         goroutine 1 [running]:\npanic({0x4a, 0x5})\n\t/go/src/runtime/panic.go:7 +0x1\n\
         main.(*VM).free(0xc0, {0x1})\n\t/src/vm.go:42 +0x1d\n",
    ),
    (
        "a Zig panic: index out of bounds in push (vm.zig:48)",
        "thread 31 panic: index out of bounds: index 128, len 128\n/usr/lib/zig/std/mem.zig:4:3: 0x24 in copy (wren)\n\
         \x20   a[i] = b;\n     ^\n/src/vm.zig:48:34: 0x24 in push (wren)\n",
    ),
    ("a Zig panic: integer overflow", "thread 3 panic: integer overflow\nUnable to dump stack trace: stripped\n"),
    (
        "an uncaught java.lang.IndexOutOfBoundsException in io.wren.Vm.run (Vm.java:12)",
        "Exception in thread \"main\" java.lang.IndexOutOfBoundsException: Index 3\n\
         \tat java.base/java.util.ArrayList.get(ArrayList.java:427)\n\tat io.wren.Vm.run(Vm.java:12)\n",
    ),
    (
        "an uncaught java.lang.OutOfMemoryError",
        "Exception in thread \"main\" java.lang.OutOfMemoryError: Java heap space\n",
    ),
    (
        "an uncaught System.NullReferenceException in Wren.VM.Run (VM.cs:11)",
        "Unhandled exception. System.NullReferenceException: Not set.\r\n   at System.String.Concat(String a)\r\n\
         \x20  at Wren.VM.Run(Int32 a) in D:\\src\\VM.cs:line 11\r\n",
    ),
    (
        "an uncaught System.InvalidCastException in Wren.VM.Run",
        "\nUnhandled Exception:\nSystem.InvalidCastException: Not valid.\n  at Wren.VM.Run (int) [0x00028] in <71d8>:0 \n",
    ),
    (
        "an uncaught SyntaxError in run (wren.js:1)",
        "x.js:1\n{\n^\n\nSyntaxError: Bad\n    at JSON.parse (<anonymous>)\n    at run (/src/wren.js:1:22)\n\nNode.js v20.2.2\n",
    ),
    ("an uncaught java.lang.OutOfMemoryError", "Terminating due to java.lang.OutOfMemoryError: Java heap space\n"),
    (
        "an uncaught ExceptionGroup in run (wren.py:1)",
        "  + Exception Group Traceback (most recent call last):\n  |   File \"wren.py\", line 1, in run\n\
         \x20 | ExceptionGroup: a (1 sub-exception)\n  +-+--- 1 ---\n",
    ),
    ("a fatal error of Node", "throw \"x\"\n^\nx\n(Use `node --trace-uncaught ...` to show where)\n"),
    (
        "an uncaught KeyError in run (wren:3)",
        "Traceback (most recent call last):\n  File \"/bin/wren\", line 4, in <module>\n    run()\n\
         \x20 File \"/bin/wren\", line 3, in run\n    f()\n  File \"/usr/lib/python3.11/json/decoder.py\", line 3, in f\n\
         KeyError: 1\n",
    ),
];

#[test]
fn each_report_gives_its_kind_and_the_first_function_of_the_implementation() {
    let read = |report| found(report, "").unwrap_or_default().replace("crashed with ", "");
    let misread = CRASHES.iter().map(|(cause, report)| (cause, read(report))).filter(|(cause, read)| *cause != read);
    assert_eq!(misread.collect::<Vec<_>>(), []);
}

#[test]
fn an_unfinished_line_hides_no_report() {
    for (_, report) in CRASHES {
        assert!(found(&format!("closing...{report}"), "").is_some(), "{report}");
    }
}

#[test]
fn color_hides_no_report() {
    let report = "\x1b[1m\x1b[31m==5==ERROR: AddressSanitizer: SEGV on unknown address\n\x1b[0m";
    assert_eq!(found(report, "").unwrap(), "crashed with AddressSanitizer: SEGV");
}

#[test]
fn what_a_script_says_is_no_crash_but_what_its_comment_quotes_is() {
    for (_, report) in CRASHES {
        let text = serde_json::Value::from(*report).to_string().replace("at", "a\" + \"t").replace("RR", "R\" + \"R");
        for call in ["Fiber.abort", "System.print"] {
            assert_eq!(found(&format!("{report}\n[./t line 1] in (script)\n"), &format!("{call}({text})")), None);
        }
        assert!(found(report, &format!("// {}", report.replace('\n', "\n// "))).is_some(), "{report}");
    }
}

#[test]
fn a_host_may_report_the_errors_of_scripts_in_the_style_of_its_runtime() {
    for report in [
        "Traceback (most recent call last):\n  File \"./t.wren\", line 4, in (script)\nRuntimeError: No.\n",
        "Traceback (most recent call last):\n  File \"main\", line 4, in (script)\nRuntimeError: No.\n",
        "Exception in thread \"main\" wren.Abort: No.\n\tat Boat.sink(./t:3)\n\tat wren.Main.main(Main.java:9)\n",
        "Exception in thread \"main\" wren.Abort: No.\n[./t line 3] in (script)\n",
        "Unhandled exception. Wren.Abort: No.\n   at Boat.sink() in t.wren:line 3\n",
        "Unhandled exception. Wren.Abort: No.\n   at sink (t.wren:3)\n",
        "Fiber.abort(\"No.\")\n^\n\nError: No.\n    at sink (/home/t.wren:3:1)\n",
        "thread 'main' panicked at ./t.wren:3:1:\nNo.\n",
        "panic: No.\n\ngoroutine 1 [running]:\nsink()\n\t./t.wren:3\n",
        "panic: No.\n  at ./t.wren:3\n",
        "./t.wren:3:1: runtime error: No.\n",
        "==7==    definitely lost: 0 bytes in 0 blocks\n==7== ERROR SUMMARY: 0 errors from 0 contexts\n",
    ] {
        assert_eq!(found(report, ""), None, "{report}");
    }
}
