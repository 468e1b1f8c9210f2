//! Puts code into C source, at places that are named by their function.
//!
//! | Place | The code |
//! |---|---|
//! | `name` | Runs at the start of the function |
//! | ``name before `text` `` | Runs before the statement that begins with the first such text in it |
//! | ``name for `text` `` | Is an expression that stands in for the first such text in it |

use anyhow::{Context, Result};
use regex::Regex;

/// A C file, and what is to be put into it.
pub(crate) struct Patched {
    source: String,
    /// Texts by their offsets. At one offset, a statement goes before the start of an expression.
    insertions: Vec<(usize, bool, String)>,
}

impl Patched {
    pub(crate) fn new(source: String) -> Self {
        Self { source, insertions: Vec::new() }
    }

    /// Adds `code` at `place`, to run while `condition` holds, or always. Returns false if the function is not here.
    pub(crate) fn add(&mut self, place: &str, condition: Option<&str>, code: &str) -> Result<bool> {
        let (function, anchor) = place.split_once(' ').unwrap_or((place, ""));
        let head =
            Regex::new(&format!(r"(?m)^([A-Za-z][^\n;=(]* {function}\(|DEF_PRIMITIVE\({function}\))[^;{{}}]*\{{"))?;
        let Some(start) = head.find(&self.source).map(|head| head.end()) else { return Ok(false) };
        let statement = condition.map_or(code.to_owned(), |condition| format!("if ({condition}) {{ {code} }}"));
        let Some((relation, text)) = anchor.strip_suffix('`').and_then(|anchor| anchor.split_once(" `")) else {
            self.insertions.push((start, false, statement));
            return Ok(true);
        };

        let body = self.source[start..].split("\n}").next().unwrap_or_default();
        let at = start + body.find(text).with_context(|| format!("{function} does not hold `{text}`"))?;
        if relation == "for" {
            let condition = condition.unwrap_or("true");
            self.insertions.push((at, true, format!("({condition} ? ({code}) : (")));
            self.insertions.push((at + text.len(), false, "))".to_owned()));
        } else {
            self.insertions.push((at, false, statement));
        }
        Ok(true)
    }

    /// The source with all that was added.
    pub(crate) fn finish(mut self) -> String {
        self.insertions.sort_by_key(|(at, is_expression, _)| (*at, *is_expression));
        for (at, _, text) in self.insertions.iter().rev() {
            self.source.insert_str(*at, text);
        }
        self.source
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const SOURCE: &str =
        "int sail(int);\nint row(int oars)\n{\n  pull(oars);\n}\nint sail(int wind)\n{\n  pull(wind);\n}\n";

    #[test]
    fn code_goes_into_the_named_function() {
        let mut file = Patched::new(SOURCE.to_owned());
        assert!(file.add("sail", None, "hoist();").unwrap());
        assert!(file.add("sail for `pull(wind)`", Some("A"), "drift()").unwrap());
        assert!(file.add("sail before `pull(`", Some("B"), "tack();").unwrap());
        let body = "{hoist();\n  if (B) { tack(); }(A ? (drift()) : (pull(wind)));\n}\n";
        assert!(file.finish().ends_with(body));
    }

    #[test]
    fn a_place_that_is_not_there_is_noticed() {
        let mut file = Patched::new(SOURCE.to_owned());
        assert!(!file.add("steam", None, "").unwrap());
        assert!(file.add("row before `wind`", None, "").is_err());
    }
}
