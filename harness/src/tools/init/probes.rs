//! Scripts whose results are known, and in which every line number, name and message is one that nothing else has.
//!
//! They use little of the language, so that a young port can run them.

use crate::model::{ExpectedEnding, ExpectedLine, Test};

/// Ends each line of a probe, which shows up the source where a report quotes it.
pub const QUOTED: &str = "// zq";
/// Starts the name of each file, which shows up its path.
pub const STEM: &str = "zqfile";
/// The first line that a probe prints.
pub const FIRST: &str = "zq first";
/// The last, if it runs to its end.
pub const LAST: &str = "zq last";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Success,
    CompileError,
    RuntimeError,
    /// It catches an error, and then succeeds or has another.
    Caught,
    /// It imports a module that does not compile.
    BadImport,
}

#[derive(Clone, Debug)]
pub struct Probe {
    pub kind: Kind,
    /// What it tries, for a person to read.
    pub purpose: &'static str,
    pub test: Test,
    /// The name and source of a file that it imports.
    pub module: Option<(String, String)>,
    /// The lines that a report of its error may name, from the innermost out.
    pub lines: Vec<u32>,
    /// The text of its runtime error.
    pub message: Option<String>,
}

impl Probe {
    /// A script that must succeed, and print [`FIRST`] and then [`LAST`] around what `code` prints.
    pub fn around(name: &str, purpose: &'static str, code: &str) -> Self {
        let source = format!("System.print(\"{FIRST}\") //> {FIRST}\n{code}\nSystem.print(\"{LAST}\") //> {LAST}\n");
        let test = Test::in_memory(&format!("{STEM}{name}.wren"), source);
        Probe { kind: Kind::Success, purpose, test, module: None, lines: Vec::new(), message: None }
    }

    pub fn importing(self, name: &str, source: String) -> Self {
        Probe { module: Some((format!("{name}.wren"), source)), ..self }
    }

    pub fn files(&self) -> impl Iterator<Item = (&str, &[u8])> {
        let module = self.module.iter().map(|(name, source)| (&**name, source.as_bytes()));
        module.chain([(&*self.test.id, &*self.test.source)])
    }
}

/// Makes probes. Each `set` has its own lines, names and words.
struct Planter {
    set: u32,
    probes: Vec<Probe>,
}

/// In this code, each `@` marks a line that is planted, and they stand in the order of their calls, innermost first.
impl Planter {
    fn name(&self) -> String {
        format!("{}{}", char::from(b'a' + self.set as u8), char::from(b'a' + self.probes.len() as u8))
    }

    /// The code with each marked line moved to a number of three digits, far from any other, and those numbers.
    fn spread(&self, code: &str, start: u32) -> (String, Vec<u32>) {
        let (mut text, mut lines) = (String::new(), Vec::new());
        for line in code.lines() {
            if line.starts_with('@') {
                let number = start + self.set * 11 + self.probes.len() as u32 * 3 + lines.len() as u32 * 47;
                text += &format!("{QUOTED}\n").repeat(number as usize - 1 - text.lines().count());
                lines.push(number);
            }
            text += &format!("{} {QUOTED}\n", line.trim_start_matches('@'));
        }
        (text, lines)
    }

    fn add(&mut self, kind: Kind, purpose: &'static str, code: &str, message: Option<&str>) -> &mut Probe {
        let (source, lines) = self.spread(&format!("System.print(\"{FIRST}\")\n{code}\nSystem.print(\"{LAST}\")"), 103);
        let mut test = Test::in_memory(&format!("{STEM}{}.wren", self.name()), source);
        let expectation = &mut test.annotations.expectation;
        let printed: &[&str] = if kind == Kind::CompileError {
            &[]
        } else if lines.is_empty() {
            &[FIRST, LAST]
        } else {
            &[FIRST]
        };
        expectation.output = printed.iter().map(|&text| ExpectedLine { text: text.into(), line: 1 }).collect();
        expectation.ending = match lines.first() {
            None => ExpectedEnding::Success,
            Some(&line) if kind == Kind::CompileError => ExpectedEnding::CompileError { line },
            Some(&line) => ExpectedEnding::RuntimeError { line, message: message.map(Into::into) },
        };
        self.probes.push(Probe { kind, purpose, test, module: None, lines, message: message.map(Into::into) });
        self.probes.last_mut().expect("one was just added")
    }

    /// `ABORT` in the code raises the message. It is put together at run time, so the source does not hold it.
    fn abort(&mut self, kind: Kind, purpose: &'static str, code: &str, message: &str) -> &mut Probe {
        let message = format!("Zq{} {message}", self.name());
        let abort = format!("Fiber.abort(\"Z\" + {:?})", &message[1..]);
        self.add(kind, purpose, &code.replace("ABORT", &abort), Some(&message))
    }

    fn import(&mut self, kind: Kind, purpose: &'static str, code: &str) {
        let (name, message) = (format!("{STEM}{}lib", self.name()), format!("Zq{} from afar.", self.name()));
        let (source, lines) =
            self.spread(&code.replace("ABORT", &format!("Fiber.abort(\"Z\" + {:?})", &message[1..])), 307);
        let message = (kind == Kind::RuntimeError).then_some(&*message);
        let probe = self.add(kind, purpose, &format!("@import \"./{name}\""), message);
        probe.lines.splice(..0, lines);
        probe.module = Some((format!("{name}.wren"), source));
    }
}

/// The probes of one set: 0 to learn from, and 1 to check on.
pub fn all(set: u32, has_imports: bool) -> Vec<Probe> {
    use Kind::{BadImport, Caught, CompileError, RuntimeError, Success};
    let mut planter = Planter { set, probes: Vec::new() };
    let pick = |choices: [&'static str; 2]| choices[set as usize];
    for code in
        ["var a = 1", "var i = 0\nwhile (i < 20000) i = i + 1", pick(["var a = [1, 2]", "var a = \"b\" + \"c\""])]
    {
        planter.add(Success, "a script that succeeds", code, None);
    }
    for (purpose, code) in [
        ("a missing operand", ["@var a = )", "@System.print(1 * ])"]),
        ("a missing name", ["@var 5", "@class 5 {}"]),
        ("a bad character", ["@var a = $", "@var a = 1 ` 2"]),
        ("a bad escape", ["@var a = \"\\q\"", "@System.print(\"\\y\")"]),
        ("an undefined variable", ["@System.print(nowhere)", "{\n@var a = absent\n}"]),
        ("a variable declared twice", ["{\nvar a = 1\n@var a = 2\n}", "var twice = 1\n@var twice = 2"]),
        ("a misplaced word", ["@break", "@System.print(this)"]),
    ] {
        planter.add(CompileError, purpose, pick(code), None);
    }
    planter.abort(RuntimeError, "an error at the top level", "@ABORT", pick(["went wrong.", "is 'not' (right)."]));
    planter.abort(RuntimeError, "a message without a full stop", "@ABORT", pick(["has no stop", "ends: so!"]));
    let method = pick([
        "class Hull {\nstatic leak() {\n@ABORT\n}\n}\n@Hull.leak()",
        "class Mast {\nconstruct new() {}\nsnap(a, b) {\n@ABORT\n}\n}\n@Mast.new().snap(1, 2)",
    ]);
    planter.abort(RuntimeError, "an error in a method", method, "sank, at last.");
    let nested = "class Keel {\nstatic depth {\n@ABORT\n}\n}\nvar sound = Fn.new {\n@Keel.depth\n}\n@sound.call()";
    planter.abort(RuntimeError, "an error three calls deep", nested, "ran aground.");
    planter.abort(RuntimeError, TWO_LINES, "@ABORT", "has one line\nand another.");
    for method in [pick(["zqmissing", "zqlacking"]), "zqunknown"] {
        // Its wording is the language's affair, so it shows where a message stands but need not be right.
        let probe = planter.add(RuntimeError, "a missing method", &format!("var a = 1\n@a.{method}"), None);
        probe.message = Some(format!("Num does not implement '{method}'."));
    }
    let caught = "var fiber = Fiber.new {\nFiber.abort(\"Zq caught.\")\n}\nfiber.try()";
    planter.add(Caught, "an error that is caught", caught, None);
    planter.abort(Caught, "an error after one that is caught", &format!("{caught}\n@ABORT"), "came second.");
    if has_imports {
        planter.import(RuntimeError, "an error in an imported module", "@ABORT");
        planter.import(BadImport, "an imported module that does not compile", "@var a = )");
    }
    planter.probes
}

/// The purpose of the one probe whose message cannot show the shape of a line.
pub const TWO_LINES: &str = "a message of two lines";
