//! One process that runs many scripts, and the protocol that it speaks.

use std::io;
use std::process::{Command, Stdio};
use std::time::Duration;

use bstr::ByteSlice;

use crate::implementation::process::{Exit, Finished, Process, Watched};
use crate::model::Bounds;

/// The variable that holds the word with which a host ends each script's streams.
const END: &str = "WREN_CONFORM_END";
/// How long the end of one stream may come after that of the other.
const LAG: Duration = Duration::from_secs(2);

#[derive(Debug)]
pub(super) struct Host {
    process: Process,
    word: String,
}

/// What came of one script.
pub(super) enum Answer {
    /// It ended by the protocol, and the host is ready for another.
    Given(Finished, Box<Host>),
    /// The host crashed, hung or passed a limit, as a process of the script's own might have.
    BrokeDown(Finished),
    /// The host did not keep to the protocol, so what it wrote need not be the script's.
    Garbled(Finished),
}

impl Host {
    pub(super) fn start(mut command: Command) -> io::Result<Self> {
        let word: String = std::iter::repeat_with(fastrand::alphabetic).take(24).collect();
        Ok(Host { process: Process::start(command.env(END, &word), Stdio::piped())?, word })
    }

    pub(super) fn run(mut self, script: &[u8], bounds: Bounds) -> io::Result<Answer> {
        let word = self.word.clone();
        let mut ends = [Ending::new(&word), Ending::new(&word)];
        // A host that has gone cannot take the path, and what it did is seen below.
        let _ = self.process.write(&[script, b"\n"].concat());
        let mut watched = self.process.watch(bounds, &mut |streams| count_ended(&mut ends, streams) > 0)?;
        if count_ended(&mut ends, &self.process.streams) == 1 {
            let bounds = Bounds { time: LAG, ..bounds };
            watched = self.process.watch(bounds, &mut |streams| count_ended(&mut ends, streams) > 1)?;
        }
        let [stdout, stderr] = &mut self.process.streams;
        let codes = [ends[0].take_code(stdout), ends[1].take_code(stderr)];
        if let ([Some(code), other], Watched::AsAwaited) = (codes, &watched)
            && other == Some(code)
        {
            let [stdout, stderr] = std::mem::take(&mut self.process.streams);
            return Ok(Answer::Given(
                Finished { exit: Exit::Code(code), stdout, stderr, peak_memory: None },
                Box::new(self),
            ));
        }
        let finished = self.process.end(watched)?;
        let has_begun_to_answer = ends.iter().any(|end| end.found.is_some());
        let is_garbled = has_begun_to_answer || matches!(finished.exit, Exit::Code(_));
        Ok(if is_garbled { Answer::Garbled(finished) } else { Answer::BrokeDown(finished) })
    }

    /// Whether it has written since its last answer. That would be taken for the next script's.
    pub(super) fn has_spoken_unasked(&mut self) -> io::Result<bool> {
        self.process.watch(between_scripts(Duration::ZERO), &mut |_| false)?;
        Ok(self.process.streams.iter().any(|stream| !stream.is_empty()))
    }

    pub(super) fn close_input(&mut self) {
        self.process.close_input();
    }

    /// Gives it this long to exit, and gives what it did meanwhile.
    pub(super) fn end(mut self, time: Duration) -> io::Result<Finished> {
        let watched = self.process.watch(between_scripts(time), &mut |_| false)?;
        self.process.end(watched)
    }
}

/// The bounds on a host while it runs no script.
fn between_scripts(time: Duration) -> Bounds {
    Bounds { time, output: 8 << 20, memory: None, is_weighed: false }
}

fn count_ended(ends: &mut [Ending; 2], streams: &[Vec<u8>; 2]) -> usize {
    ends.iter_mut().zip(streams).map(|(end, stream)| usize::from(end.has_come(stream))).sum()
}

/// The search for the word in one stream, as that grows.
struct Ending<'a> {
    word: &'a str,
    searched: usize,
    found: Option<usize>,
}

impl<'a> Ending<'a> {
    fn new(word: &'a str) -> Self {
        Ending { word, searched: 0, found: None }
    }

    /// Whether the stream has the word, and the end of its line.
    fn has_come(&mut self, stream: &[u8]) -> bool {
        let from = std::mem::replace(&mut self.searched, stream.len()).saturating_sub(self.word.len());
        self.found = self.found.or_else(|| Some(from + stream[from..].find(self.word)?));
        self.found.is_some_and(|at| stream[at..].contains(&b'\n'))
    }

    /// Takes the word and the exit code from the stream, which they must end.
    fn take_code(&self, stream: &mut Vec<u8>) -> Option<i32> {
        let at = self.found?;
        let rest = stream[at + self.word.len()..].strip_prefix(b" ")?.strip_suffix(b"\n")?;
        let code = rest.strip_suffix(b"\r").unwrap_or(rest).to_str().ok()?.parse().ok()?;
        stream.truncate(at);
        Some(code)
    }
}
