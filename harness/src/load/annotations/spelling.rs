//! How an observation is written as annotations.

use crate::load::annotations::Dialect;
use crate::model::Ending;
use crate::support::escape::visible;

/// The annotation for one line of output. What upstream's dialect cannot say is said in ours.
pub fn output(line: &[u8], dialect: Dialect) -> Vec<u8> {
    let marker = if dialect == Dialect::Upstream { "// expect:" } else { "//>" };
    match plain(line) {
        Some("") => marker.into(),
        Some(text) => format!("{marker} {text}").into(),
        None => {
            let escape = |byte: &u8| br#""\%"#.contains(byte).then_some(b'\\').into_iter().chain([*byte]);
            format!("//>= \"{}\"", visible(line.iter().flat_map(escape).collect::<Vec<u8>>())).into()
        }
    }
}

/// The annotation for an error on its own line, or `at` another.
pub fn error(ending: &Ending, at: Option<u32>, dialect: Dialect) -> Vec<u8> {
    // Any message passes where none is given, so one that no annotation can hold is left out.
    let message = ending.message().map(|message| &message[..]).filter(|message| {
        !message.is_empty()
            && message.trim_ascii_end() == *message
            && !message.contains(&b'\n')
            && !message.contains(&b'\r')
    });
    let place = at.map(|line| format!(" at line {line}")).unwrap_or_default();
    let head = match (ending, dialect, at, message) {
        (Ending::CompileError { .. }, Dialect::Upstream, None, _) => "// expect error".into(),
        (Ending::CompileError { .. }, Dialect::Upstream, Some(line), _) => format!("// expect error line {line}"),
        (Ending::CompileError { .. }, ..) => format!("//! compile error{place}"),
        (_, Dialect::Upstream, None, Some(_)) => "// expect runtime error".into(),
        _ => format!("//! runtime error{place}"),
    };
    bstr::join(": ", [head.as_bytes()].into_iter().chain(message))
}

/// The text, if it can be read as it is, with nothing invisible in it or at its edges.
fn plain(text: &[u8]) -> Option<&str> {
    str::from_utf8(text).ok().filter(|text| text.trim() == *text && visible(text) == *text)
}
