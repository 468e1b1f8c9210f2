//! Scripts whose results are known, and in which every line number, name and message is one that nothing else has.
//!
//! They use little of the language, so that a young port can run them.

use bstr::ByteSlice;
use wren_spec::Feature;

use crate::model::{Abilities, ExpectedEnding, ExpectedLine, Observation, Test};

/// Ends each line of a probe, which shows up the source where a report quotes it.
pub(super) const QUOTED: &str = "// zq";
/// Starts the name of each file, which shows up its path.
pub(super) const STEM: &str = "zqfile";
/// The first line that a probe prints.
pub(super) const FIRST: &str = "zq first";
/// The last, if it runs to its end.
pub(super) const LAST: &str = "zq last";
/// Two lines that are printed as one string, so that only the host can put anything between them.
pub(super) const PAIR: [&str; 2] = ["zq upper", "zq lower"];

/// The message of an error that is caught.
pub(super) const CAUGHT: &str = "Zq caught";

/// Whether the stream has this line of a probe's output, other than in a quotation of its source.
pub(super) fn has_printed(stream: &[u8], text: &str) -> bool {
    stream.lines().any(|line| line.contains_str(text) && !line.contains_str("System.print("))
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    Success,
    CompileError,
    RuntimeError,
    /// It catches an error, and then succeeds or has another.
    Caught,
    /// It imports a module that does not compile.
    BadImport,
}

#[derive(Clone, Debug)]
pub(super) struct Probe {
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
    pub(super) fn around(name: &str, purpose: &'static str, code: &str) -> Self {
        let source = format!("System.print(\"{FIRST}\") //> {FIRST}\n{code}\nSystem.print(\"{LAST}\") //> {LAST}\n");
        let test = Test::in_memory(&format!("{STEM}{name}.wren"), source);
        Probe { kind: Kind::Success, purpose, test, module: None, lines: Vec::new(), message: None }
    }

    pub(super) fn importing(self, name: &str, source: String) -> Self {
        Probe { module: Some((format!("{name}.wren"), source)), ..self }
    }

    /// Whether its message was read. A built-in one shows that the place is right, with or without its full stop.
    pub(super) fn is_message_read(&self, observed: &Observation) -> bool {
        match (self.test.annotations.expectation.ending.message(), &self.message, observed.ending.message()) {
            (Some(message), ..) => observed.raised(message),
            (None, Some(planted), Some(read)) => {
                read.strip_suffix(b".").unwrap_or(read) == planted.trim_end_matches('.').as_bytes()
            }
            _ => false,
        }
    }

    pub(super) fn files(&self) -> impl Iterator<Item = (&str, &[u8])> {
        let module = self.module.iter().map(|(name, source)| (&**name, source.as_bytes()));
        module.chain([(&*self.test.id, &*self.test.source)])
    }
}

/// Makes probes. Each `set` has its own lines, names and words, so that what fits only the first fails on the second.
struct Planter {
    set: u32,
    probes: Vec<Probe>,
}

/// In this code, each `@` marks a line that is planted, and they stand in the order of their calls, innermost first.
impl Planter {
    fn name(&self) -> String {
        let (set, turn) = (self.set as u8, self.probes.len() as u8);
        [set * 2 + turn / 26, turn % 26].map(|index| char::from(b'a' + index)).iter().collect()
    }

    /// The code with its marked lines moved, and their numbers. To learn from, these have three digits and lie far from
    /// any other. To check on, they are as short as in most tests.
    fn spread(&self, code: &str, start: u32) -> (String, Vec<u32>) {
        let (mut text, mut lines) = (String::new(), Vec::new());
        let (comment, turn) = (if self.set == 0 { QUOTED } else { "// A probe." }, self.probes.len() as u32);
        for line in code.lines() {
            if line.starts_with('@') {
                let number = match self.set {
                    0 => start + turn * 3 + lines.len() as u32 * 47,
                    _ => text.lines().count() as u32 + 2 + turn % 3 * 4,
                };
                text += &format!("{comment}\n").repeat(number as usize - 1 - text.lines().count());
                lines.push(number);
            }
            text += &format!("{} {comment}\n", line.trim_start_matches('@'));
        }
        (text, lines)
    }

    fn add(&mut self, kind: Kind, purpose: &'static str, code: &str, message: Option<&str>) -> &mut Probe {
        let (source, lines) = self.spread(&format!("System.print(\"{FIRST}\")\n{code}\nSystem.print(\"{LAST}\")"), 103);
        let mut test = Test::in_memory(&format!("{STEM}{}.wren", self.name()), source);
        let expectation = &mut test.annotations.expectation;
        let printed: &[&str] = match kind {
            Kind::CompileError => &[],
            Kind::Success => &[FIRST, PAIR[0], PAIR[1], LAST],
            _ if lines.is_empty() => &[FIRST, LAST],
            _ => &[FIRST],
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

    /// `ABORT` in the code raises the message. It stands on another line, so a report that quotes the source does not hold it.
    fn abort(&mut self, kind: Kind, purpose: &'static str, code: &str, message: &str) -> &mut Probe {
        let message = format!("Zq{} {message}", self.name());
        self.add(kind, purpose, &aborting(code, &message), Some(&message))
    }

    /// Its wording is the language's affair, so it shows where a message stands but need not be right.
    fn fail(&mut self, purpose: &'static str, code: &str, message: &str) {
        self.add(Kind::RuntimeError, purpose, code, None).message = Some(message.into());
    }

    fn import(&mut self, kind: Kind, purpose: &'static str, code: &str) {
        let (name, message) = (format!("{STEM}{}lib", self.name()), format!("Zq{} from afar.", self.name()));
        let (source, lines) = self.spread(&aborting(code, &message), 307);
        let message = (kind == Kind::RuntimeError).then_some(&*message);
        let probe = self.add(kind, purpose, &format!("@import \"./{name}\""), message);
        probe.lines.splice(..0, lines);
        probe.module = Some((format!("{name}.wren"), source));
    }
}

fn aborting(code: &str, message: &str) -> String {
    format!("var Words = {message:?}\n{}", code.replace("ABORT", "Fiber.abort(Words)"))
}

/// The probes of one set: 0 to learn from, and 1 to check on.
pub(super) fn all(set: u32, abilities: &Abilities) -> Vec<Probe> {
    use Kind::{BadImport, Caught, CompileError, RuntimeError, Success};
    let mut planter = Planter { set, probes: Vec::new() };
    let pick = |choices: [&'static str; 2]| choices[set as usize];
    let (busy, idle) = ("var i = 0\nwhile (i < 20000) i = i + 1", pick(["var a = [1, 2]", "var a = \"b\" + \"c\""]));
    for (purpose, code) in [
        ("a script that only prints", ""),
        ("a script with a variable", "var a = 1"),
        ("a script with a loop", busy),
        ("a script that makes an object", idle),
        ("a script with a class", "class Deck {}"),
        ("a script with a branch", "if (false) 1"),
    ] {
        planter.add(Success, purpose, &format!("{code}\nSystem.print({:?})", PAIR.join("\n")), None);
    }
    for (purpose, code) in [
        ("a missing operand", ["@var a = )", "@System.print(1 * ])"]),
        ("a missing name", ["@var 5", "@class 5 {}"]),
        ("a bad character", ["@var a = $", "@var a = 1 ` 2"]),
        ("a bad escape", ["@var a = \"\\q\"", "@System.print(\"\\y\")"]),
        ("an undefined variable", ["@System.print(nowhere)", "{\n@var a = absent\n}"]),
        ("an assignment to an undefined variable", ["@nowhere = 1", "@absent = 2"]),
        ("a class declared twice", ["class Twice {}\n@class Twice {}", "var Again = 1\n@class Again {}"]),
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
    let marks = pick(["has (a) at b: c, in [d] - e.", "is in f (g), at h - [i]: j."]);
    planter.abort(RuntimeError, "a message with punctuation", "@ABORT", marks);
    let quotes = pick([r#"says "it's" <a> & \ b."#, r#"has <c> & \ in "d's"."#]);
    planter.abort(RuntimeError, "a message with quotes", "@ABORT", quotes);
    let method = pick(["zqmissing", "zqlacking"]);
    planter.fail(
        "a missing method",
        &format!("var a = 1\n@a.{method}"),
        &format!("Num does not implement '{method}'."),
    );
    planter.fail("a wrong operand", "var a = \"b\"\n@System.print(1 + a)", "Right operand must be a number.");
    planter.fail("a wrong subscript", "var a = [1]\n@System.print(a[5])", "Subscript out of bounds.");
    // A host that imports no files may still have frames that are not the script's.
    let within = "an error within a built-in module";
    if abilities.features.contains(&Feature::Random) {
        let code = "import \"random\" for Random\n@Random.new([])";
        planter.fail(within, code, "Sequence cannot be empty.");
    } else if abilities.features.contains(&Feature::Meta) {
        planter.fail(within, "import \"meta\" for Meta\n@Meta.eval(1)", "Source code must be a string.");
    }
    let caught = format!("var fiber = Fiber.new {{\nFiber.abort({CAUGHT:?})\n}}\nfiber.try()");
    planter.add(Caught, "an error that is caught", &caught, None);
    planter.abort(Caught, "an error after one that is caught", &format!("{caught}\n@ABORT"), "came second.");
    if abilities.imports {
        planter.import(RuntimeError, "an error in an imported module", "@ABORT");
        planter.import(BadImport, "an imported module that does not compile", "@var a = )");
    }
    planter.probes
}

/// The purpose of the one probe whose message cannot show the shape of a line.
pub(super) const TWO_LINES: &str = "a message of two lines";
