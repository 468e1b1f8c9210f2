//! Reads the text of productions.

use std::str::FromStr;

use rustc_hash::FxHashMap;

use crate::grammar::{Form, Grammar, Landmarks, Mark, Part, PartId};

/// A mistake in the text of a grammar.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("line {line}: {reason}")]
pub struct NotationError {
    line: usize,
    reason: String,
}

type Read<T> = Result<T, NotationError>;

impl FromStr for Grammar {
    type Err = NotationError;

    fn from_str(text: &str) -> Read<Self> {
        let mut reader = Reader { text, at: 0, production: "", only_looks: false, parts: Vec::new() };
        let mut productions = FxHashMap::default();
        while !reader.skip_space().is_empty() {
            reader.production = reader.name()?;
            reader.expect("=")?;
            if productions.insert(reader.production, reader.choice()?).is_some() {
                return Err(reader.error(format!("`{}` is defined twice", reader.production)));
            }
            reader.expect(";")?;
        }

        let find = |name: &str, line| {
            let reason = format!("`{name}` is not defined");
            productions.get(name).copied().ok_or(NotationError { line, reason })
        };
        for part in &mut reader.parts {
            if let Form::Production(right_side) = &mut part.form {
                *right_side = find(&part.spelling, part.line)?;
            }
        }
        let [source, blank, symbol, name] = ["Source", "Blank", "Symbol", "NAME"].map(|name| find(name, reader.line()));
        let landmarks = Landmarks { source: source?, blank: blank?, symbol: symbol?, name: name? };
        Ok(Grammar { parts: reader.parts, landmarks })
    }
}

struct Reader<'a> {
    text: &'a str,
    at: usize,
    production: &'a str,
    only_looks: bool,
    parts: Vec<Part>,
}

impl<'a> Reader<'a> {
    fn choice(&mut self) -> Read<PartId> {
        let start = self.next_start();
        let mut alternatives = vec![self.sequence()?];
        while self.eat("|") {
            alternatives.push(self.sequence()?);
        }
        Ok(if let [only] = alternatives[..] { only } else { self.add(Form::Choice(alternatives), start) })
    }

    fn sequence(&mut self) -> Read<PartId> {
        let start = self.next_start();
        let mut items = vec![self.item()?];
        while !self.skip_space().starts_with(['|', ';', ')', ']', '}']) {
            items.push(self.item()?);
        }
        Ok(if let [only] = items[..] { only } else { self.add(Form::Sequence(items), start) })
    }

    fn item(&mut self) -> Read<PartId> {
        let start = self.next_start();
        let form = match self.text.as_bytes().get(start) {
            Some(b'(') => return self.between("(", ")"),
            Some(b'[') => Form::Optional(self.between("[", "]")?),
            Some(b'{') => Form::Repeated(self.between("{", "}")?),
            Some(b'&' | b'!') => self.lookahead()?,
            Some(b'@') => Form::Marked(self.mark()?, self.between("(", ")")?),
            Some(b'"' | b'\'' | b'0') => self.terminal()?,
            // The name is looked up by its spelling, once every production has been read.
            _ => self.name().map(|_| Form::Production(0))?,
        };
        Ok(self.add(form, start))
    }

    fn between(&mut self, opener: &str, closer: &str) -> Read<PartId> {
        self.expect(opener)?;
        let part = self.choice()?;
        self.expect(closer).map(|()| part)
    }

    fn lookahead(&mut self) -> Read<Form> {
        let must_match = self.take(1) == "&";
        let outside = std::mem::replace(&mut self.only_looks, true);
        let part = self.item()?;
        self.only_looks = outside;
        Ok(Form::Lookahead { part, must_match })
    }

    fn mark(&mut self) -> Read<Mark> {
        self.expect("@")?;
        Ok(match self.name()? {
            "declare" => Mark::Declare,
            "scope" => Mark::Scope,
            "method" => Mark::Method,
            "implicit" => Mark::Implicit,
            "first-line" => Mark::FirstLine,
            other => return Err(self.error(format!("`@{other}` is not a mark"))),
        })
    }

    fn terminal(&mut self) -> Read<Form> {
        let first = self.bytes()?;
        if !self.eat("..") {
            return Ok(Form::Text(first));
        }
        match (&first[..], &self.bytes()?[..]) {
            (&[low], &[high]) if low <= high => Ok(Form::Byte(low..=high)),
            _ => Err(self.error("a range runs from one byte up to another".to_owned())),
        }
    }

    /// Reads quoted text, or one byte in hexadecimal.
    fn bytes(&mut self) -> Read<Vec<u8>> {
        let rest = self.skip_space();
        if let Some(byte) = rest.strip_prefix("0x").and_then(|digits| u8::from_str_radix(digits.get(..2)?, 16).ok()) {
            self.take("0x00".len());
            return Ok(vec![byte]);
        }
        let quoted = ['"', '\''].into_iter().find_map(|quote| rest.strip_prefix(quote)?.split_once(quote));
        let (text, _) = quoted.ok_or_else(|| self.error("expected quoted text or a byte".to_owned()))?;
        self.take(text.len() + 2);
        Ok(text.into())
    }

    fn name(&mut self) -> Read<&'a str> {
        let rest = self.skip_space();
        let length = rest.bytes().take_while(|byte| byte.is_ascii_alphabetic() || b"-_".contains(byte)).count();
        if length == 0 { Err(self.error("expected a name".to_owned())) } else { Ok(self.take(length)) }
    }

    fn add(&mut self, form: Form, start: usize) -> PartId {
        self.parts.push(Part {
            form,
            production: self.production.to_owned(),
            spelling: self.text[start..self.at].trim_end().to_owned(),
            line: self.text[..start].matches('\n').count() + 1,
            only_looks: self.only_looks,
        });
        self.parts.len() - 1
    }

    fn expect(&mut self, symbol: &str) -> Read<()> {
        if self.eat(symbol) { Ok(()) } else { Err(self.error(format!("expected `{symbol}`"))) }
    }

    fn eat(&mut self, symbol: &str) -> bool {
        let is_next = self.skip_space().starts_with(symbol);
        self.take(if is_next { symbol.len() } else { 0 });
        is_next
    }

    fn take(&mut self, length: usize) -> &'a str {
        self.at += length;
        &self.text[self.at - length..self.at]
    }

    /// Moves past white space and remarks, and gives the text that is left.
    fn skip_space(&mut self) -> &'a str {
        let mut rest = self.text[self.at..].trim_start();
        while let Some((_, after)) = rest.strip_prefix("(*").and_then(|remark| remark.split_once("*)")) {
            rest = after.trim_start();
        }
        self.at = self.text.len() - rest.len();
        rest
    }

    fn next_start(&mut self) -> usize {
        self.skip_space();
        self.at
    }

    fn line(&self) -> usize {
        self.text[..self.at].matches('\n').count() + 1
    }

    fn error(&self, reason: String) -> NotationError {
        NotationError { line: self.line(), reason }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_mistake_is_reported_with_its_line() {
        for (text, message) in [
            ("a = \"x\" ;\nb = c ;", "line 2: `c` is not defined"),
            ("a = \"x\" ;\na = \"y\" ;", "line 2: `a` is defined twice"),
            ("a = [ \"x\" ;", "line 1: expected `]`"),
            ("a = \"x\"\nb = \"y\" ;", "line 2: expected a name"),
            ("a = \"x ;", "line 1: expected quoted text or a byte"),
            ("a = \"z\"..\"a\" ;", "line 1: a range runs from one byte up to another"),
            ("a = @loop( a ) ;", "line 1: `@loop` is not a mark"),
            ("a = \"x\" ; (* only a remark *)", "line 1: `Source` is not defined"),
        ] {
            assert_eq!(text.parse::<Grammar>().unwrap_err().to_string(), message);
        }
    }
}
