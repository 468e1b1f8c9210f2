//! How a command tells the way that a script ended: by its exit code, a closing line, and its report of any error.
//!
//! Conventions only take a host's own words away from the script's. Nothing here makes a wrong result right.

mod color;
mod crash;
mod escapes;
mod keys;
mod report;

use bstr::ByteSlice;

pub(crate) use color::without_color;
pub(crate) use crash::find_crash;
pub(crate) use escapes::Escapes;
pub(crate) use keys::{Closing, ErrorPatterns, ExitCodes, Output, Pattern};
use report::Report;

use super::{Captured, Exit};
use crate::model::{Ending, Observation, Test, is_crlf, without_crlf};

/// The defaults are C Wren's.
#[derive(Clone, Debug, Default)]
pub(crate) struct Conventions {
    pub banner: Option<Pattern>,
    pub closing: Closing,
    pub output: Output,
    pub exit: ExitCodes,
    pub errors: ErrorPatterns,
}

/// The endings that an exit code and a closing line leave open.
#[derive(Clone, Copy)]
struct Possible {
    success: bool,
    compile_error: bool,
    runtime_error: bool,
}

impl Conventions {
    pub(crate) fn interpret(&self, captured: Captured, test: &Test) -> Observation {
        let Captured { exit, stdout, stderr, script, line, peak_memory } = captured;
        let crash = find_crash([&stderr, &stdout], Some(test));
        let (mut output, stderr) = if self.output.on_stderr { (stderr, stdout) } else { (stdout, stderr) };
        self.drop_banner(&mut output);
        let closed = self.drop_closing(&mut output);
        let has = |codes: &[i32]| if let Exit::Code(code) = exit { codes.contains(&code) } else { true };
        let possible = Possible {
            success: closed.success && has(&self.exit.success),
            compile_error: closed.compile_error && has(&self.exit.compile_error),
            runtime_error: closed.runtime_error && has(&self.exit.runtime_error),
        };
        let mut stderr = [self.take_report(&mut output, possible, test), self.clean(&stderr)].concat();
        if !self.errors.ignore.is_empty() {
            let is_kept = |line: &&[u8]| {
                !self.errors.ignore.iter().any(|ignore| ignore.is_match(line.strip_suffix(b"\n").unwrap_or(line)))
            };
            stderr = bstr::concat(stderr.lines_with_terminator().filter(is_kept));
        }
        if self.output.prefix.is_some() || self.output.suffix.is_some() {
            output = output.lines_with_terminator().flat_map(|line| self.undecorated(line)).collect();
        }
        let ending = match (exit, crash) {
            (_, Some(crash)) => crash,
            (Exit::Code(code), _) => {
                let report = Report { patterns: &self.errors, text: &stderr, script: &script, test };
                self.ending(possible, report).unwrap_or(Ending::UnknownExit { code })
            }
            (Exit::Crash(cause), _) => Ending::crash(cause),
            (Exit::Timeout, _) => Ending::Timeout,
            (Exit::Flood, _) => Ending::Flood,
        };
        let (may_be_crlf, drops_full_stop) = (is_crlf(&output), self.errors.drops_full_stop);
        Observation {
            command: ending.is_abnormal().then_some(line),
            output,
            ending,
            stderr,
            may_be_crlf,
            drops_full_stop,
            peak_memory,
        }
    }

    /// Takes the banner from the start of the output, if it is there.
    pub(crate) fn drop_banner(&self, output: &mut Vec<u8>) {
        let Some(banner) = self.banner.as_ref().and_then(|banner| banner.find(output)).filter(|at| at.start() == 0)
        else {
            return;
        };
        // Only the end of the banner's line goes with it, since a script's output may follow on that line.
        let rest = &output[banner.end()..];
        let ending = [&b"\r\n"[..], b"\n"].into_iter().find(|ending| rest.starts_with(ending));
        let ending = ending.filter(|_| !banner.as_bytes().ends_with(b"\n")).map_or(0, <[u8]>::len);
        output.drain(..banner.end() + ending);
    }

    /// A line of output without the host's prefix and suffix.
    fn undecorated(&self, line: &[u8]) -> Vec<u8> {
        let (text, ending) = line.split_at(line.lines().next().map_or(0, <[u8]>::len));
        let prefix = self.output.prefix.as_ref().and_then(|prefix| prefix.find(text)).filter(|at| at.start() == 0);
        let text = &text[prefix.map_or(0, |prefix| prefix.end())..];
        let suffix = self.output.suffix.as_ref().and_then(|suffix| suffix.find_iter(text).last());
        [&text[..suffix.filter(|at| at.end() == text.len()).map_or(text.len(), |at| at.start())], ending].concat()
    }

    /// An ending that has a closing line is possible only with it, and one that has none only if no other's is there.
    fn drop_closing(&self, output: &mut Vec<u8>) -> Possible {
        let patterns = [&self.closing.success, &self.closing.compile_error, &self.closing.runtime_error];
        let is_last = |found: &regex::bytes::Match| matches!(&output[found.end()..], b"" | b"\n" | b"\r\n");
        let start = |pattern: &Pattern| pattern.find_iter(output).last().filter(is_last).map(|found| found.start());
        let starts = patterns.map(|pattern| pattern.as_ref().and_then(start));
        // One closing line may end with another, as `Not OK` does with `OK`.
        let longest = starts.into_iter().flatten().min();
        output.truncate(longest.unwrap_or(usize::MAX));
        let fits = |index: usize| starts[index] == longest && patterns[index].is_some() == longest.is_some();
        Possible { success: fits(0), compile_error: fits(1), runtime_error: fits(2) }
    }

    /// Moves what is reported on stdout out of it.
    fn take_report(&self, output: &mut Vec<u8>, possible: Possible, test: &Test) -> Vec<u8> {
        let (mut report, mut from) = (Vec::new(), 0);
        let next = |output: &[u8], from| {
            let starts = self.errors.on_stdout.iter().filter_map(|pattern| pattern.find_at(output, from));
            starts.map(|found| found.start()).min()
        };
        while let Some(start) = next(output, from) {
            // A script may go on printing after a compile error in code that it imports or evaluates.
            let line = output[start..].lines_with_terminator().next().unwrap_or_default();
            let goes_on = !test.imports.is_empty() && self.errors.compile_errors(&self.clean(line)).next().is_some();
            // After a sure success, what looks like a report is the script's own output.
            if !goes_on && !possible.compile_error && !possible.runtime_error {
                from = start + line.len();
                continue;
            }
            let end = if goes_on { start + line.len() } else { output.len() };
            report.extend(self.clean(output.drain(start..end).as_slice()));
            if !goes_on {
                // A script that prints after its error has not stopped as it should.
                output.extend(report.drain(self.errors.report_length(&report)..));
                break;
            }
            from = start;
        }
        report
    }

    /// A report without color, and with plain line feeds.
    pub(crate) fn clean(&self, report: &[u8]) -> Vec<u8> {
        let report = if self.errors.color { without_color(report) } else { report.to_vec() };
        if is_crlf(&report) { without_crlf(&report) } else { report }
    }

    fn ending(&self, possible: Possible, report: Report) -> Option<Ending> {
        let Possible { success, compile_error, runtime_error } = possible;
        if success && report.text.is_empty() {
            return Some(Ending::Success);
        }
        let (has_compile_error, has_runtime_error) = (report.has_compile_error(), report.has_runtime_error());
        // The exit code can speak for itself, unless the host is known to give a report as well.
        let is_told = |is_reported| is_reported || !self.errors.always_reported;
        let last = report.last_runtime_error();
        if runtime_error && (has_runtime_error || !(success || compile_error) && is_told(report.has_message())) {
            Some(Ending::RuntimeError { line: last.runtime_line(), message: last.message() })
        } else if compile_error && success && has_compile_error && report.script_outlived_it() {
            Some(Ending::Success)
        } else if compile_error && (has_compile_error || !(success || runtime_error) && is_told(report.has_message())) {
            Some(Ending::CompileError { line: report.compile_line() })
        } else if success && self.errors.reports_caught && (has_runtime_error || report.has_frames()) {
            Some(Ending::Success)
        } else if success && has_runtime_error {
            Some(Ending::HandledError { line: last.runtime_line(), message: last.message() })
        } else {
            (success && (!has_compile_error || report.may_outlive_compile_error())).then_some(Ending::Success)
        }
    }
}
