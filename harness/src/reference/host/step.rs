//! One thing that a script asks to have done to a subject.

use std::error::Error;
use std::str::FromStr;

use wren_ref::{Value, Vm};

/// The result of a step. An error means that the test did what the API leaves undefined.
pub(super) type Defined<T> = Result<T, Box<dyn Error>>;

pub(super) struct Step {
    pub subject: usize,
    pub name: String,
    arguments: Vec<Vec<u8>>,
    /// The steps of its block, if it defines a foreign method or class.
    pub body: Vec<Step>,
}

impl Step {
    /// Reads a list that `host.wren` made.
    pub(super) fn read(script: &mut Vm, list: &Value) -> Result<Step, &'static str> {
        const MALFORMED: &str = "This is not a step.";
        let words = elements(script, list).ok_or(MALFORMED)?;
        let [Value::Num(subject), Value::String(name), arguments @ ..] = &words[..] else { return Err(MALFORMED) };
        let bytes = |argument: &Value| if let Value::String(bytes) = argument { Some(bytes.clone()) } else { None };
        let arguments = arguments.iter().map(bytes).collect::<Option<_>>().ok_or(MALFORMED)?;
        Ok(Step { subject: *subject as usize, name: String::from_utf8_lossy(name).into(), arguments, body: Vec::new() })
    }

    pub(super) fn with_body(self, script: &mut Vm, steps: &Value) -> Result<Step, &'static str> {
        let steps = elements(script, steps).ok_or("This is not a list of steps.")?;
        Ok(Step { body: steps.iter().map(|step| Step::read(script, step)).collect::<Result<_, _>>()?, ..self })
    }

    pub(super) fn bytes(&self, position: usize) -> &[u8] {
        self.arguments.get(position).map_or(&[], Vec::as_slice)
    }

    /// An argument that C would take as a `char*`.
    pub(super) fn string(&self, position: usize) -> &[u8] {
        until_nul(self.bytes(position))
    }

    pub(super) fn text(&self, position: usize) -> String {
        String::from_utf8_lossy(self.string(position)).into()
    }

    pub(super) fn parse<T: FromStr>(&self, position: usize) -> Defined<T> {
        let text = self.text(position);
        text.parse().map_err(|_| format!("'{text}' will not do as argument {}.", position + 1).into())
    }
}

fn elements(vm: &mut Vm, list: &Value) -> Option<Vec<Value>> {
    let Value::List(list) = list else { return None };
    (0..list.count(vm).ok()?).map(|index| list.get(vm, index).ok()).collect()
}

pub(super) fn until_nul(bytes: &[u8]) -> &[u8] {
    bytes.split(|&byte| byte == 0).next().unwrap_or(bytes)
}

/// Bytes as a step prints them.
pub(super) fn quoted(bytes: &[u8]) -> String {
    let spell = |&byte: &u8| match byte {
        b' '..=b'~' if !matches!(byte, b'"' | b'\\') => char::from(byte).to_string(),
        _ => format!("\\x{byte:02x}"),
    };
    format!("\"{}\"", bytes.iter().map(spell).collect::<String>())
}
