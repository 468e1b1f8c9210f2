//! A test's code and that of the modules it imports, free of annotations and of the place where it was found.

use std::collections::HashMap;

use bstr::ByteSlice;
use wren_ref::{ModuleLoader, resolve_path};

use crate::load::annotations::comments;
use crate::support::text::without_bom;
use crate::syntax::{self, Edits};

/// The name of a variant's own script, by which its modules import it.
pub(super) const MAIN: &str = "main";

/// All of it can lie in one folder, so a variant never has to be written among the user's files.
#[derive(Clone, Debug, Default)]
pub(super) struct Program {
    /// Every line is where it was in the test.
    pub code: Vec<u8>,
    /// Each module's file name, without its extension, and its code.
    pub modules: Vec<(String, Vec<u8>)>,
}

impl Program {
    /// Follows the relative imports of the module `name`. Any other import is the host's affair, and is left alone.
    pub(super) fn gather(name: &str, source: &[u8], loader: &mut dyn ModuleLoader) -> Self {
        let mut files = HashMap::from([(name.to_owned(), MAIN.to_owned())]);
        let mut pending = vec![(name.to_owned(), source.to_vec())];
        let mut program = Program::default();
        while let Some((importer, source)) = pending.pop() {
            let code = bare(&source);
            let mut edits = Edits::default();
            let tokens: Vec<_> = syntax::tokens(&code).into_iter().filter(|token| !token.is("\n")).collect();
            for literal in tokens.windows(2).filter(|pair| pair[0].is("import")).map(|pair| pair[1]) {
                let Some(imported) = relative_path(literal.text).map(|path| resolve_path(&importer, path)) else {
                    continue;
                };
                if !files.contains_key(&imported) {
                    let Some(source) = loader.load(&imported) else { continue };
                    files.insert(imported.clone(), file_name(&imported, files.len()));
                    pending.push((imported.clone(), source));
                }
                edits.replace(literal.span(), format!("\"./{}\"", files[&imported]));
            }
            match &files[&importer] {
                file if file == MAIN => program.code = edits.apply(&code),
                file => program.modules.push((file.clone(), edits.apply(&code))),
            }
        }
        program
    }

    /// The code of the test, and then that of each module.
    pub(super) fn sources(&self) -> impl Iterator<Item = &[u8]> {
        std::iter::once(&self.code).chain(self.modules.iter().map(|(_, code)| code)).map(Vec::as_slice)
    }

    /// Whether this text is anywhere in them, even in a string that could be compiled later.
    pub(super) fn mentions(&self, text: &str) -> bool {
        self.sources().any(|code| code.contains_str(text))
    }
}

/// The source with no annotation, nothing that must start a file, and a line feed at its end.
fn bare(source: &[u8]) -> Vec<u8> {
    let source = without_bom(source);
    let mut edits = Edits::default();
    if source.starts_with(b"#!/") {
        edits.remove(0..source.find_byte(b'\n').unwrap_or(source.len()));
    }
    for comment in comments(source).into_iter().filter(|comment| comment.annotation() != Ok(None)) {
        edits.remove(comment.start..comment.start + comment.text.len());
    }
    let mut code = edits.apply(source);
    if !code.ends_with(b"\n") {
        code.push(b'\n');
    }
    code
}

fn relative_path(literal: &[u8]) -> Option<&str> {
    let path = literal.strip_prefix(b"\"")?.strip_suffix(b"\"")?.to_str().ok()?;
    ((path.starts_with("./") || path.starts_with("../")) && !path.contains(['\\', '\n'])).then_some(path)
}

/// The number keeps apart modules of one name from different folders.
fn file_name(module: &str, number: usize) -> String {
    let name = module.rsplit('/').next().unwrap_or_default();
    let letters: String =
        name.chars().filter(|&letter| letter.is_ascii_alphanumeric() || letter == '_').take(40).collect();
    format!("{letters}_{number}")
}
