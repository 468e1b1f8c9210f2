//! How each sanitizer and language runtime reports that a program has gone wrong.

/// One form of report.
pub(super) struct Runtime {
    /// Text of which each such report has some, so that most runs never need the patterns.
    pub marks: &'static [&'static str],
    /// What happened, to follow "crashed with". `$kind` and `$tool` are those groups of `report`.
    pub cause: &'static str,
    /// The whole report. With the groups `file` and `line` it names a place itself. Unless the group `sure` takes part,
    /// it counts only with a frame, since a host may use the same words for Wren's errors.
    pub report: &'static str,
    /// One call, with the groups `function`, `file` and `line` as far as they are given.
    pub frame: &'static str,
    /// Matches the text of a frame that is the runtime's own, or its standard library's.
    pub library: &'static str,
    pub is_outermost_first: bool,
}

const SANITIZER: Runtime = Runtime {
    marks: &["Sanitizer: "],
    cause: "$tool: $kind",
    report: r"(?<sure>ERROR|WARNING): (?<tool>\w+Sanitizer): (?:attempting |detected )?(?<kind>[\w -]+?)(?:(?: on | 0x|:| \().*)?\n(?:(?:.*\n){0,8}?(?: +#\d+ .*\n)+)?",
    frame: r"^ +#\d+ +(?:0x\w+ )?(?:in )? *(?<function>[^\s(]+)?.*?(?: (?<file>[^\s(][^\s]*?):(?<line>\d+)(?::\d+)?)?(?: \([^()]*\))*$",
    library: C_LIBRARY,
    is_outermost_first: false,
};

const C_LIBRARY: &str = r"sanitizer|interceptor|\b__?(?:[almt]san|ubsan|libc|GI_|start\b)|\blib(?:c|m|[almt]san|ubsan|stdc\+\+|pthread)[.-]|vg_replace|vgpreload|\.\./(?:sysdeps|csu|nptl|string)/|\b(?:malloc|calloc|realloc|free|mem(?:cpy|move|set|cmp)|str(?:len|cmp|cpy)|operator new) ";

const VALGRIND: Runtime = Runtime {
    marks: &["==    at 0x"],
    cause: "Valgrind: $kind",
    report: r"==\d+== (?<sure>(?:[\d,]+ .*bytes in .* are )?)(?<kind>Invalid (?:read|write|free)|Mismatched free|Conditional jump or move|Use of uninitialised value|Syscall param|Source and destination overlap|Argument .* has a fishy|Jump to the invalid address|(?:definitely|indirectly|possibly) lost|Possible data race|Conflicting (?:load|store)|Process terminating).*\n(?:==.*\n){0,2}?(?:==\d+== +(?:at|by) 0x.*\n)+",
    frame: r"^==\d+== +(?:at|by) 0x\w+: (?<function>[^\s(?]+)?.*?(?:\((?<file>[^()]*):(?<line>\d+)\))?$",
    ..SANITIZER
};

const JVM: Runtime = Runtime {
    marks: &["Exception in thread \"", "Exception: java.lang.", "Terminating due to java."],
    cause: "an uncaught $kind",
    report: r#"(?:Exception in thread ".*?"|^Exception:|Terminating due to) (?<kind>(?<sure>java\.\w+\.\w+Error\b)|[\w.$]+).*\n(?:(?:.*\n){0,20}?(?:[ \t]+at .*\n)+)?"#,
    frame: r"^[ \t]+at (?:\S*/)?(?<function>[^\s(/]+)\((?:Native Method|Unknown Source|(?<file>.*?)(?::(?<line>\d+))?)\)$",
    library: r"at (?:\S*/)?(?:javax?|jdk|sun|kotlin|scala|clojure\.lang)\.",
    is_outermost_first: false,
};

const NODE: Runtime = Runtime {
    marks: &["\nNode.js v", "^\n\n", "error: Uncaught"],
    cause: "an uncaught $kind",
    report: r"^(?:error: Uncaught (?:\(in promise\) )?)?\[?(?<kind>\w*(?:Error|Exception|Rejection))\b.*\n(?:.*\n){0,20}?(?: +at .*\n)+",
    frame: r"^ +at (?:(?:async |new )?(?<function>[^\s(]+).*? \()?(?:<anonymous>|(?<file>.*?):(?:wasm-function.*?|(?<line>\d+):\d+))\)?(?: \{)?$",
    library: r"\b(?:node|ext):|\(internal/|\(<anonymous>\)",
    is_outermost_first: false,
};

const GO: Runtime = Runtime {
    marks: &["\ngoroutine "],
    cause: "a Go panic: $kind",
    report: r"(?:panic|fatal error): (?:runtime error: )?(?<kind>.*)\n(?:.*\n){0,60}?goroutine \d+ .*\]:\n(?:.+\n)*",
    frame: r"^ *(?<function>\S.*)\(.*\)\n[\t ]+(?<file>.*?):(?<line>\d+)(?: .*)?$",
    library: r"^ *(?:panic\(|(?:runtime|internal|reflect|sync|strings|strconv|bytes|fmt|sort|slices|encoding|math)[./])",
    is_outermost_first: false,
};

const PYTHON: Runtime = Runtime {
    marks: &["Traceback (most recent call last):"],
    cause: "an uncaught $kind",
    report: r"Traceback \(most recent call last\):\n(?:(?:  \|  |[ \t]+[^ \t|]).*\n)+(?:  \| )?(?<kind>[\w.]+).*\n",
    frame: r#"^(?:  \| )?  File "(?<file>.*)", line (?<line>\d+)(?:, in (?<function>.*))?$"#,
    library: r#"(?i)[/\\]lib[/\\]python[\d.]+[/\\](?:\w+[/\\])*\w+\.py"|python\d*\\lib\\(?:\w+\\)*\w+\.py"|"<frozen "#,
    is_outermost_first: true,
};

pub(super) const RUNTIMES: [Runtime; 16] = [
    SANITIZER,
    Runtime {
        marks: &[": runtime error: "],
        cause: "undefined behavior: $kind",
        report: r"(?<sure>(?<file>\S+\.(?:c|cc|cpp|cxx|h|hh|hpp|inc|inl|m|mm)):(?<line>\d+)(?::\d+)?|<unknown>|\(.*\+0x\w+\)): runtime error: (?<kind>.*)\n(?:(?:.*\n){0,4}? +#0 .*\n(?: +#\d+ .*\n)*)?",
        ..SANITIZER
    },
    VALGRIND,
    // Without `--leak-check=full`, only the summary tells of a leak.
    Runtime {
        marks: &["definitely lost: ", "ERROR SUMMARY: "],
        report: r"^==\d+== +(?<sure>)(?<kind>definitely lost|ERROR SUMMARY): [1-9].*\n",
        ..VALGRIND
    },
    Runtime {
        marks: &["panicked at "],
        cause: "a Rust panic: $kind",
        report: r"thread '.*?'(?: \(\d+\))? panicked at (?:'(?s:.*?)', )?(?<file>.*?):(?<line>\d+):\d+(?::\n(?<kind>.*))?\n(?:(?:.*\n){0,20}?stack backtrace:\n(?: .*\n)+)?",
        frame: r"^ +\d+: +(?:0x\w+ - )?(?<function>.+?)(?:::h[0-9a-f]{16})?$(?:\n +at (?<file>.*?):(?<line>\d+)(?::\d+)?$)?",
        library: r"^ +\d+: +(?:0x\w+ - )?<?(?:(?:std|core|alloc|__rustc)\b|_*rust_)|/rustc/|^library/",
        is_outermost_first: false,
    },
    Runtime {
        marks: &["has overflowed its stack"],
        cause: "a stack overflow",
        report: r"thread '.*?'(?: \(\d+\))? (?<sure>has overflowed its stack)\n",
        ..SANITIZER
    },
    GO,
    Runtime {
        marks: &["WARNING: DATA RACE"],
        cause: "a data race",
        report: r"(?<sure>WARNING): DATA RACE\n(?:.+\n)*",
        ..GO
    },
    Runtime {
        marks: &["panic: ", " at address 0x"],
        cause: "a Zig panic: $kind",
        report: r"(?:(?:thread \d+ |^)panic: |^(?:Segmentation fault|Illegal instruction|Bus error) at address )(?<kind>.*)\n(?:(?<sure>Unable to dump stack trace|Cannot print stack trace).*\n|(?:.*: 0x\w+ in .*\n(?:.*\n *\^.*\n)?)+)",
        frame: r"^(?:\?\?\?:\?:\?|(?<file>.*?):(?<line>\d+):\d+): 0x\w+ in (?<function>[^\s?]+)?",
        library: r"[/\\]lib[/\\](?:zig[/\\])?(?:std|compiler_rt)[/\\]|^\?\?\?",
        is_outermost_first: false,
    },
    JVM,
    Runtime {
        marks: &["detected by the Java Runtime"],
        cause: "a fatal error of the JVM",
        report: r"^# (?<sure>A fatal error) has been detected by the Java Runtime.*\n",
        ..JVM
    },
    Runtime {
        marks: &["Unhandled exception", "Unhandled Exception"],
        cause: "an uncaught $kind",
        report: r"Unhandled [Ee]xception[.:]\s*(?<kind>[\w.+]+).*\n(?:.*\n){0,20}?(?: +at .*\n)+",
        frame: r"^ +at (?:\(wrapper.*?\) )?(?<function>[^\s(]+) ?\([^:\n]*?\)(?: [\[<].*?)*?(?: in (?:<.*|(?<file>.*?):(?:line )?(?<line>\d+)))? *$",
        library: r"at (?:\(wrapper|System\.|Microsoft\.)",
        is_outermost_first: false,
    },
    NODE,
    // What is thrown need not be an error with a stack.
    Runtime {
        marks: &["--trace-uncaught", "heap out of memory"],
        cause: "a fatal error of Node",
        report: r"^(?<sure>\(Use `node --trace-uncaught|FATAL ERROR: .* heap out of memory).*\n",
        ..NODE
    },
    PYTHON,
    Runtime {
        marks: &["Fatal Python error: "],
        cause: "a fatal error of Python: $kind",
        report: r"(?<sure>Fatal) Python error: (?<kind>.*)\n",
        ..PYTHON
    },
];
