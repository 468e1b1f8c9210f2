//! The results as JUnit XML, which CI services display.

use std::io::{self, Write};
use std::time::Duration;

use quick_xml::Writer;
use quick_xml::events::BytesText;

use super::Reporter;
use crate::grade::{Conclusion, Stop};
use crate::judge::failure;
use crate::model::{Graded, Standing, Status};
use crate::support::error::Result;
use crate::support::escape::visible;
use crate::support::text::counted;
use crate::support::writer::Output;

/// It fails exactly where the run does: a known failure is skipped, and an unexpected pass is a failure.
pub(crate) struct JUnit {
    file: Output,
    cases: Vec<Case>,
    /// GitLab and CircleCI read a case's `file`, and the schema of Jenkins's xUnit plugin forbids it.
    names_files: bool,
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
    pub(crate) fn new(file: Output) -> Self {
        JUnit { file, cases: Vec::new(), names_files: std::env::var_os("JENKINS_URL").is_none() }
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
        let remarks = match (standing, result.status) {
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
        let is_on_disk = self.names_files && test.path().is_some();
        attributes.extend(is_on_disk.then(|| ("file", visible(result.file().file()))));
        self.cases.push(Case { attributes, time: *time, remarks });
        Ok(())
    }

    fn run_ended(&mut self, _out: &mut dyn Write, run: &Conclusion) -> Result<()> {
        if let Some((stop, left)) = run.stop {
            let (element, why) =
                if stop == Stop::Interrupt { ("error", "interrupted") } else { ("skipped", "--fail-fast") };
            let message = format!("the run is partial: {} did not run ({why})", counted(left, "test"));
            let remarks = vec![Remark { element, kind: "partial".into(), message, details: String::new() }];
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

fn seconds(time: Duration) -> String {
    format!("{:.3}", time.as_secs_f64())
}
