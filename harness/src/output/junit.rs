//! The results as JUnit XML, which CI services display.

use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::time::Duration;

use bstr::ByteSlice;
use quick_xml::Writer;
use quick_xml::escape::escape;
use quick_xml::events::BytesText;

use super::Reporter;
use crate::grade::Conclusion;
use crate::judge::failure;
use crate::model::{Graded, Standing, Status, name_of};
use crate::support::error::Result;
use crate::support::escape::visible;
use crate::support::files;
use crate::support::text::without_bom;
use crate::support::writer::{Kind, Output};

// GitLab takes no file above 30 MB, and the bare cases of a whole stress run come to some 10.
/// Past this many bytes of details, a failure has only its message.
const MOST_DETAILS: usize = 8 << 20;
/// Past this many bytes of messages, it has only its status.
const MOST_MESSAGES: usize = 6 << 20;

/// It fails exactly where the run does: a known failure is skipped, and an unexpected pass is a failure.
pub(crate) struct JUnit {
    file: Output,
    cases: Vec<Case>,
    /// GitLab and CircleCI read a case's `file`, and the schema of Jenkins's xUnit plugin forbids it.
    names_files: bool,
    /// The root of the working directory's repository, from which those services take a `file`.
    repository: Option<PathBuf>,
    /// The bytes of details and of messages so far.
    details: usize,
    messages: usize,
}

struct Case {
    attributes: Vec<(&'static str, String)>,
    time: Duration,
    remarks: Vec<Remark>,
}

/// An element inside a case.
struct Remark {
    element: &'static str,
    kind: String,
    message: String,
    details: String,
}

impl JUnit {
    pub(crate) const KIND: Kind = Kind {
        name: "JUnit XML",
        is_start: |text| without_bom(text).trim_ascii_start().starts_with(b"<") && text.contains_str("<testsuite"),
    };

    pub(crate) fn new(file: Output) -> Self {
        let (names_files, repository) = (std::env::var_os("JENKINS_URL").is_none(), repository_of(Path::new(".")));
        JUnit { file, cases: Vec::new(), names_files, repository, details: 0, messages: 0 }
    }

    /// The file's path from the root of its repository, if it is in one.
    fn in_repository(&self, path: &Path) -> Option<String> {
        let path = files::resolve(path);
        let root = self.repository.clone().filter(|root| path.starts_with(root)).or_else(|| repository_of(&path))?;
        Some(name_of(&files::relative(&path, &root)))
    }

    fn keep_small(&mut self, remark: &mut Remark) {
        self.details += escape(&remark.details).len();
        self.messages += escape(&remark.message).len();
        if self.details > MOST_DETAILS {
            remark.details = String::new();
        }
        if self.messages > MOST_MESSAGES {
            remark.message.clone_from(&remark.kind);
        }
    }

    fn write(&self, file: &mut dyn Write, run: &Conclusion) -> io::Result<()> {
        let count =
            |element| self.cases.iter().filter(move |case| case.remarks.iter().any(|remark| remark.element == element));
        let [failures, errors, skipped] =
            ["failure", "error", "skipped"].map(|element| count(element).count().to_string());
        let (tests, time) = (self.cases.len().to_string(), seconds(self.cases.iter().map(|case| case.time).sum()));
        let totals = [("tests", &*tests), ("failures", &failures), ("errors", &errors), ("time", &time)];
        let (results, name) = (&run.results, visible(&run.results.implementation.name));
        let properties = [("suite", results.suite.version.clone()), ("match", results.level.to_string())];
        let properties = properties.into_iter().chain(results.partial.then(|| ("partial", "true".into())));

        writeln!(file, r#"<?xml version="1.0" encoding="UTF-8"?>"#)?;
        let mut xml = Writer::new_with_indent(&mut *file, b' ', 4);
        let root = xml.create_element("testsuites").with_attribute(("name", "wren-conform")).with_attributes(totals);
        root.write_inner_content(|xml| {
            let suite = xml.create_element("testsuite").with_attribute(("name", &*name)).with_attributes(totals);
            let contents = |xml: &mut Writer<_>| {
                xml.create_element("properties").write_inner_content(|xml| {
                    properties.into_iter().try_for_each(|(name, value)| {
                        xml.create_element("property")
                            .with_attributes([("name", name), ("value", &value)])
                            .write_empty()
                            .map(drop)
                    })
                })?;
                self.cases.iter().try_for_each(|case| case.write(xml))
            };
            suite.with_attribute(("skipped", &*skipped)).write_inner_content(contents).map(drop)
        })?;
        writeln!(file)
    }
}

impl Reporter for JUnit {
    fn test_ended(&mut self, _out: &mut dyn Write, graded: &Graded) -> io::Result<()> {
        let Graded { test, result, standing, time } = graded;
        let remark = |element, result: &crate::model::TestResult, message, details| Remark {
            element,
            kind: result.status.to_string(),
            message,
            details,
        };
        let mut remarks = match (standing, result.status) {
            (Standing::Fine, Status::Pass) => (result.flaky.iter())
                .map(|attempt| remark("flakyFailure", attempt, attempt.headline(), failure::plain(test, attempt)))
                .collect(),
            (Standing::Fine, _) => vec![remark("skipped", result, result.headline(), String::new())],
            (Standing::KnownFailure, _) => {
                vec![remark("skipped", result, format!("known failure: {}", result.headline()), String::new())]
            }
            _ => vec![remark("failure", result, failure::news(graded), failure::plain_news(graded))],
        };
        let mut attributes = vec![("name", result.id.to_string()), ("classname", visible(result.id.folder()))];
        let path = failure::blamed(test, result).path().filter(|_| self.names_files);
        let file = path.map(|path| self.in_repository(path).unwrap_or_else(|| visible(result.file().file())));
        attributes.extend(file.map(|file| ("file", file)));
        remarks.iter_mut().for_each(|remark| self.keep_small(remark));
        self.cases.push(Case { attributes, time: *time, remarks });
        Ok(())
    }

    fn run_ended(&mut self, _out: &mut dyn Write, run: &Conclusion) -> Result<()> {
        if let gaps @ [_, ..] = &run.account().gaps()[..] {
            let message = visible(gaps.join("; "));
            let remarks =
                vec![Remark { element: "error", kind: "not checked".into(), message, details: String::new() }];
            let attributes = vec![("name", "the rest of the run".into()), ("classname", "wren-conform".into())];
            self.cases.push(Case { attributes, time: Duration::ZERO, remarks });
        }
        self.file.write(|file| self.write(file, run))
    }
}

impl Case {
    fn write(&self, xml: &mut Writer<impl Write>) -> io::Result<()> {
        let attributes = self.attributes.iter().map(|(name, value)| (*name, &**value));
        let case =
            xml.create_element("testcase").with_attributes(attributes).with_attribute(("time", &*seconds(self.time)));
        if self.remarks.is_empty() {
            return case.write_empty().map(drop);
        }
        let write = |xml: &mut Writer<_>, Remark { element, kind, message, details }: &Remark| {
            let element = xml.create_element(*element).with_attributes([("message", &**message), ("type", kind)]);
            if details.is_empty() { element.write_empty() } else { element.write_text_content(BytesText::new(details)) }
                .map(drop)
        };
        case.write_inner_content(|xml| self.remarks.iter().try_for_each(|remark| write(xml, remark))).map(drop)
    }
}

fn repository_of(path: &Path) -> Option<PathBuf> {
    files::resolve(path).ancestors().find(|folder| folder.join(".git").exists()).map(Path::to_owned)
}

fn seconds(time: Duration) -> String {
    format!("{:.3}", time.as_secs_f64())
}
