//! The results as compact JSON. The same results always give the same bytes.

use std::io::Write;

use bstr::ByteSlice;

use super::Reporter;
use crate::grade::Conclusion;
use crate::support::error::Result;
use crate::support::text::without_bom;
use crate::support::writer::{Kind, Output};

pub(crate) struct Json(pub Output);

impl Json {
    pub(crate) const KIND: Kind = Kind {
        name: "a results file",
        is_start: |text| {
            let has_key = |key: &&str| text.contains_str(format!("\"{key}\":"));
            without_bom(text).trim_ascii_start().starts_with(b"{")
                && ["implementation", "match", "shard", "partial"].iter().all(has_key)
        },
    };
}

impl Reporter for Json {
    fn run_ended(&mut self, _out: &mut dyn Write, run: &Conclusion) -> Result<()> {
        self.0.write(|file| {
            serde_json::to_writer(&mut *file, &run.results)?;
            writeln!(file)
        })
    }
}
