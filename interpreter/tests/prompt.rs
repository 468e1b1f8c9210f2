//! The prompt, through a real terminal.

#![cfg(unix)]

use std::process::Command;

use rexpect::process::WaitStatus;
use rexpect::session::{PtySession, spawn_command};

struct Terminal(PtySession);

impl Terminal {
    fn open() -> Self {
        let mut command = Command::new(env!("CARGO_BIN_EXE_wren-ref"));
        command.env("TERM", "xterm");
        let mut terminal = Terminal(spawn_command(command, Some(60_000)).unwrap());
        terminal.prompt("> ");
        terminal
    }

    /// Waits until the editor reads keys again, behind this prompt, and gives all that was shown before.
    #[track_caller]
    fn prompt(&mut self, prompt: &str) -> String {
        const PASTE_MODE_ON: &str = "\x1b[?2004h";
        let shown = self.0.exp_string(PASTE_MODE_ON).unwrap();
        self.0.exp_string(prompt).unwrap();
        shown
    }

    fn press(&mut self, keys: &str) {
        self.0.send(keys).and_then(|_| self.0.flush()).unwrap();
    }

    /// Types the lines of an entry, and gives what running it showed.
    #[track_caller]
    fn enter(&mut self, entry: &str) -> String {
        const PASTE_MODE_OFF: &str = "\x1b[?2004l\r\n";
        let mut lines = entry.split('\n').peekable();
        let mut shown = String::new();
        while let Some(line) = lines.next() {
            self.press(&format!("{line}\r"));
            shown = self.prompt(if lines.peek().is_some() { "| " } else { "> " });
        }
        shown.split_once(PASTE_MODE_OFF).unwrap_or_else(|| panic!("{shown:?}")).1.replace("\r\n", "\n")
    }
}

#[test]
fn an_expression_shows_its_value_and_a_statement_does_not() {
    let mut terminal = Terminal::open();
    for (entry, shown) in [
        ("var a = 6", ""),
        ("a * 7 // a comment", "=> 42\n"),
        ("", ""),
        ("null", "=> null\n"),
        ("{1: [a]}", "=> {1: [6]}\n"),
        ("System.write(\"open\")", "open\n=> open\n"),
        ("for (i in 1..2) System.print(i)", "1\n2\n"),
        ("Fiber.yield()", ""),
    ] {
        assert_eq!(terminal.enter(entry), shown, "{entry}");
    }
    terminal.press("\x04");
    assert!(matches!(terminal.0.process().wait(), Ok(WaitStatus::Exited(_, 0))));
}

#[test]
fn an_entry_goes_on_until_it_is_whole() {
    let mut terminal = Terminal::open();
    for (entry, shown) in [
        ("class A {\nconstruct new() {}\n\ntoString { \"an A\" }\n}", ""),
        ("A.new()", "=> an A\n"),
        ("1 +\n2", "=> 3\n"),
        ("{\n1: 2\n}", "=> {1: 2}\n"),
        ("\"a\nb\".count", "=> 3\n"),
        ("\"\"\"\nraw\n\"\"\"", "=> raw\n"),
        ("/* a\n*/ var b =\n5", ""),
        ("#!note\nclass B {}", ""),
        ("\"%(\nb)\"", "=> 5\n"),
    ] {
        assert_eq!(terminal.enter(entry), shown, "{entry}");
    }
}

#[test]
fn errors_keep_the_variables() {
    let mut terminal = Terminal::open();
    terminal.enter("var kept = 1");
    assert_eq!(terminal.enter("[1,\n)"), "[(prompt) line 2] Error at ')': Expected an expression.\n");
    assert!(terminal.enter("Unknown").contains("never declared"));
    assert_eq!(terminal.enter("(kept = 2).fail"), "Num does not implement 'fail'.\n[(prompt) line 1] in (script)\n");
    assert_eq!(terminal.enter("kept"), "=> 2\n");
}

#[test]
fn ctrl_c_stops_an_entry_and_keeps_the_variables() {
    let mut terminal = Terminal::open();
    terminal.enter("var endless = Fiber.new {\nSystem.print(6 * 7)\nwhile (true) {}\n}");
    terminal.press("endless.try()\r");
    terminal.0.exp_string("42").unwrap();
    terminal.press("\x03");
    assert!(terminal.prompt("> ").contains("Interrupted."));

    terminal.press("[1,\r");
    terminal.prompt("| ");
    terminal.press("2\x03");
    terminal.prompt("> ");
    assert_eq!(terminal.enter("endless.isDone"), "=> true\n");
}

#[test]
fn lines_can_be_edited_recalled_and_pasted() {
    let mut terminal = Terminal::open();
    let (left, up) = ("\x1b[D", "\x1b[A");
    assert_eq!(terminal.enter(&format!("13{left}2")), "=> 123\n");
    assert_eq!(terminal.enter(&format!("{up} + 1")), "=> 124\n");
    assert_eq!(terminal.enter("\x1b[200~(3..4).toList\r  .count\x1b[201~"), "=> 2\n");
}

#[test]
fn lines_that_are_typed_ahead_are_not_lost() {
    let mut terminal = Terminal::open();
    terminal.press("var a = [6,\r7]\ra[0] * a[1]\r");
    terminal.0.exp_string("=> 42").unwrap();
}
