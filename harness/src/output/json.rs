//! The results as compact JSON. The same results always give the same bytes.

use std::io::Write;

use super::Reporter;
use crate::grade::Conclusion;
use crate::support::error::Result;
use crate::support::writer::Output;

pub(crate) struct Json(pub Output);

impl Reporter for Json {
    fn run_ended(&mut self, _out: &mut dyn Write, run: &Conclusion) -> Result<()> {
        self.0.write(|file| {
            serde_json::to_writer(&mut *file, &run.results)?;
            writeln!(file)
        })
    }
}
