//! How generated code is laid out.

/// Indented statements between braces.
pub(super) fn braces(parameters: &str, statements: &[String]) -> String {
    let lines: String = statements.iter().flat_map(|text| text.lines()).flat_map(|line| ["\n  ", line]).collect();
    let end = if statements.is_empty() { "" } else { "\n" };
    format!("{{{parameters}{lines}{end}}}")
}
