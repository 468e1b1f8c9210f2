//! Which forms of which tests a stress run is to try.

use std::collections::{BTreeMap, HashSet};
use std::path::{Path, PathBuf};

use regex::Regex;

use super::{Selected, Selection, discover};
use crate::model::{Form, Kind, Test, TestId, TryOut, name_of};
use crate::support::error::{Error, Result};
use crate::support::text;

/// The variants that were asked for. Which of them exist is for the reference to say.
pub(crate) struct Wanted {
    /// A test is here even if it was not selected itself.
    pub tests: Vec<(Test, Vec<Form>)>,
    /// Some test of the shard lacks a form that was asked for, or that the stress score counts.
    pub is_partial: bool,
    /// Nothing singles any tests out, so a costly form may choose among them.
    pub is_whole_suite: bool,
    /// Each word of `--stress` with its forms, of which the run must have some variant. A shard need have none.
    pub owed: Vec<Listed>,
}

impl Selection {
    /// Like [`Selection::find`], given the values of `--stress`. There are no variants unless those or a path ask.
    pub(crate) fn find_with_variants(
        &self,
        stress: &[String],
        try_out: TryOut,
        is_asked_for: impl Fn(&Test) -> bool,
    ) -> Result<(Selected, Option<Wanted>)> {
        let mut paths = self.paths.clone();
        let (mut forms, mut owed) = (Vec::new(), Vec::new());
        for value in stress {
            // The list is optional, so what follows `--stress` may be a path instead.
            if let Some(lists) = listed_forms(value)? {
                forms.extend(lists.iter().flat_map(|(_, forms)| forms));
                owed.extend(lists.into_iter().filter(|_| self.shard.is_none()));
            } else {
                paths.extend((!value.is_empty()).then(|| value.into()));
                forms.extend(Form::ALL.into_iter().filter(|&form| form != Form::Soak));
            }
        }
        let mut named: BTreeMap<Option<Form>, Vec<PathBuf>> = BTreeMap::new();
        for path in &paths {
            named.entry(form_in(path)?).or_default().push(path.clone());
        }
        if stress.is_empty() && named.keys().all(Option::is_none) {
            return Ok((self.find(try_out, is_asked_for)?, None));
        }

        let is_whole_suite = paths.is_empty() && self.rules.is_empty() && self.filter.is_none();
        // A filter may match a variant and not its test, so it has to wait.
        let mut selected = Selection { paths, filter: None, ..self.clone() }.find(try_out, is_asked_for)?;
        let names_variants = named.keys().any(Option::is_some);
        let mut reached: HashSet<(TestId, Option<Form>)> = HashSet::new();
        for (form, paths) in named.into_iter().filter(|_| names_variants) {
            reached.extend(discover(&paths, try_out)?.tests.into_iter().map(|test| (test.id, form)));
        }
        let is_named = |test: &Test, form| reached.contains(&(test.id.clone(), form));
        let is_plain_named = |test: &Test| !names_variants || is_named(test, None);
        let passes_filter = |test: &Test, form| self.filter.as_ref().is_none_or(|filter| matches(test, form, filter));
        let is_wanted = |test: &Test, form: Form| {
            (is_named(test, Some(form)) || (is_plain_named(test) && forms.contains(&form)))
                && (passes_filter(test, None) || passes_filter(test, Some(form)))
                && !self.skips.iter().any(|skip| matches(test, Some(form), skip))
        };

        let found = &mut selected.found;
        let forms_of = |test: &Test| Form::ALL.into_iter().filter(|&form| is_wanted(test, form)).collect();
        let mut tests: Vec<(Test, Vec<Form>)> = found.tests.iter().map(|test| (test.clone(), forms_of(test))).collect();
        let is_owed = |form: &Form| form.kind().is_in_score() || forms.contains(form);
        let lacks_one = |own: &[Form]| Form::ALL.iter().any(|form| is_owed(form) && !own.contains(form));
        let is_partial = found.is_partial || tests.iter().any(|(_, own)| lacks_one(own));
        found.tests.retain(|test| is_plain_named(test) && passes_filter(test, None));
        found.is_partial |= found.tests.len() < tests.len();
        found.unselected += tests.len() - found.tests.len();
        tests.retain(|(_, forms)| !forms.is_empty());
        if tests.is_empty() && found.tests.is_empty() {
            return Err(Error::Usage("no test selected: --filter and --skip leave no test and no variant".into()));
        }
        Ok((selected, Some(Wanted { tests, is_partial, is_whole_suite, owed })))
    }
}

/// A word of `--stress`, and the forms that it stands for.
type Listed = (String, Vec<Form>);

/// The words in a list of kinds and forms, or nothing if the value is a path or is empty.
fn listed_forms(value: &str) -> Result<Option<Vec<Listed>>> {
    // `gc` takes in `gc-api`, which is scored as a kind of its own.
    let is_called = |form: Form, word| {
        form.kind().name() == word || form.name() == word || form.name().starts_with(&format!("{word}-"))
    };
    let of_word = |word| Form::ALL.into_iter().filter(|&form| is_called(form, word)).collect();
    let lists: Vec<Listed> = value.split(',').map(|word| (word.to_owned(), of_word(word))).collect();
    let Some((unknown, _)) = lists.iter().find(|(_, forms)| forms.is_empty()) else {
        return Ok(Some(lists));
    };
    let is_embedded = wren_test_suite::files().any(|file| file.path.split('/').next() == Some(value));
    if value.is_empty() || is_embedded || value.contains(['/', '\\', '.']) || Path::new(value).exists() {
        return Ok(None);
    }
    let kinds = Kind::ALL.map(Kind::name);
    let hint = text::suggestion(unknown, kinds.into_iter().chain(Form::ALL.map(Form::name)));
    Err(Error::Usage(format!("--stress: `{unknown}` is neither a path nor one of {}{hint}", kinds.join(", "))))
}

/// The form in an argument such as `list/add.wren@hot`, which may end with a line.
fn form_in(argument: &Path) -> Result<Option<Form>> {
    let whole = argument.to_string_lossy();
    let Some(rest) = TestId::split(&whole).1.strip_prefix('@').filter(|_| !argument.exists()) else { return Ok(None) };
    let name = rest.split(':').next().unwrap_or(rest);
    let unknown =
        || format!("`{name}` in {whole} is not a form; the forms are {}", Form::ALL.map(Form::name).join(", "));
    Form::named(name).map(Some).ok_or_else(|| Error::Usage(unknown()))
}

/// A pattern may be written for the id, or for the path as the user gave it.
pub(super) fn matches(test: &Test, form: Option<Form>, pattern: &Regex) -> bool {
    let suffix = form.map(|form| format!("@{form}")).unwrap_or_default();
    let as_given = |path| name_of(path) + TestId::split(&test.id).1 + &suffix;
    pattern.is_match(&(test.id.0.clone() + &suffix))
        || test.path().is_some_and(|path| pattern.is_match(&as_given(path)))
}
