//! What the page's script knows of each rule, test and cause. `templates/report/data.js` declares the same types.

use std::collections::{BTreeSet, HashMap};

use serde::Serialize;
use serde_json::json;
use wren_spec::{Kind, Signature, spec};

use super::finding::Finding;
use super::{Report, prose};
use crate::book;
use crate::grade::scores::{Cell, Column, Difference, Extra, Row, Score};
use crate::model::{self, Form, Level, Status, TestId, TestResult};
use crate::support::escape::{shell, visible};
use crate::support::listing;

#[derive(Serialize)]
struct Rule {
    id: String,
    /// Absent if the specification has no such rule, though a fork may.
    #[serde(skip_serializing_if = "Option::is_none")]
    chapter: Option<&'static str>,
    /// Prose and code by turns.
    summary: Vec<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    kind: Option<String>,
    /// Its kind, and then its sentence as prose and code by turns.
    #[serde(skip_serializing_if = "Option::is_none")]
    basis: Option<(String, Vec<String>)>,
    #[serde(skip_serializing_if = "<[_]>::is_empty")]
    aliases: &'static [&'static str],
    /// For each column, an index into the scores.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    scores: Vec<usize>,
}

#[derive(Serialize)]
struct Test {
    #[serde(flatten)]
    verdicts: Verdicts,
    chapter: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    stage: Option<u8>,
    rules: Vec<usize>,
    /// The index of the strictest level at which it is a test of the documented language.
    #[serde(rename = "doc", skip_serializing_if = "Option::is_none")]
    documented: Option<usize>,
    source: Option<String>,
    /// The page that line numbers refer to, if they do not refer to `source`.
    #[serde(skip_serializing_if = "Option::is_none")]
    origin: Option<String>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    imports: Vec<usize>,
}

/// It takes the rest from its test.
#[derive(Serialize)]
struct Variant {
    #[serde(flatten)]
    verdicts: Verdicts,
    of: Option<usize>,
}

#[derive(Serialize)]
struct Verdicts {
    path: String,
    /// The path as a shell needs it, if that differs.
    #[serde(skip_serializing_if = "Option::is_none")]
    word: Option<String>,
    /// A letter for each column.
    grades: String,
    /// The columns whose pass proves nothing.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    unproven: Vec<usize>,
    /// The columns that passed only when tried again.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    flaky: Vec<usize>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    notes: Vec<Note>,
}

/// What some columns did, other than plainly pass.
#[derive(Serialize)]
struct Note {
    columns: Vec<usize>,
    #[serde(flatten)]
    finding: Finding,
}

#[derive(PartialEq, Serialize)]
struct Cause {
    column: usize,
    /// The id of the score that its failures count against, or nothing for the plain one.
    score: &'static str,
    /// Prose and code by turns.
    summary: Vec<String>,
    /// The tests are numbered first, and then the variants.
    example: usize,
    rule: Option<usize>,
    tests: Vec<usize>,
}

/// A cause, and its rank at each level at which it is one. Most are the same at all.
#[derive(Serialize)]
struct RankedCause {
    #[serde(flatten)]
    cause: Cause,
    ranks: [Option<usize>; Level::ALL.len()],
}

type RuleIndexes<'a> = HashMap<&'a str, usize>;

/// Each rule and test has a line to itself, which keeps the changes to a committed report small and readable.
pub(super) fn json(report: &Report) -> serde_json::Result<String> {
    let of_causes =
        report.causes.iter().flat_map(|causes| causes.by_level.iter().flatten()).flat_map(|cause| &cause.rule);
    let of_tests = report.board.rows.iter().flat_map(|row| &row.rules);
    let mut cited: BTreeSet<&str> = of_tests.chain(of_causes).map(String::as_str).collect();
    // A link from the book may name any rule, even one that no test cites.
    let is_listed = |id: &&str| cited.remove(*id) || report.board.suite.embedded;
    let mut ids: Vec<&str> = spec().rules().iter().map(|rule| rule.id).filter(is_listed).collect();
    ids.extend(cited);
    let rule_indexes: RuleIndexes = ids.iter().copied().zip(0..).collect();
    let board = report.board;
    let mut chapter_indexes = vec![0; board.rows.len()];
    for (index, chapter) in board.chapters.iter().enumerate() {
        chapter.rows.iter().for_each(|&row| chapter_indexes[row] = index);
    }
    let mut tests: Vec<Test> =
        board.rows.iter().zip(chapter_indexes).map(|(row, chapter)| test(row, chapter, &rule_indexes)).collect();
    for step in &report.ladder.0 {
        step.rows.iter().for_each(|&row| tests[row].stage = Some(step.stage.number()));
    }
    let mut citers = vec![Vec::new(); ids.len()];
    for (row, test) in tests.iter().enumerate() {
        test.rules.iter().for_each(|&rule| citers[rule].push(row));
    }
    // Most rules have a score that another has too.
    let mut scores: Vec<Score> = Vec::new();
    let mut score_indexes: HashMap<Score, usize> = HashMap::new();
    let scored = |(id, rows): (&str, Vec<usize>)| {
        let index = |column: &Column| {
            *score_indexes.entry(column.score_on(&board.rows, rows.iter().copied())).or_insert_with_key(|&score| {
                scores.push(score);
                scores.len() - 1
            })
        };
        rule(id, board.columns.iter().filter(|_| !rows.is_empty()).map(index).collect())
    };
    let rules = array(ids.into_iter().zip(citers).map(scored))?;

    let modules = share_modules(&board.rows, &mut tests);
    let method = |(class, method): (&str, &Signature)| {
        let rule = rule_indexes.get(method.rule)?;
        Some(json!({ "method": [class, &method.signature], "inherited": class != method.class, "rule": rule }))
    };
    let variant = |row: &Row| Variant { verdicts: verdicts(row), of: board.test_of(row) };
    let chapters = (board.chapters.iter()).map(
        |chapter| json!({ "id": chapter.id, "title": chapter.title, "score": chapter.extra.map_or("", Extra::id) }),
    );
    let fields = [
        ("columns", array(board.columns.iter().map(|column| &column.label))?),
        ("choices", array(board.columns.iter().map(|column| column.choices.each_ref().map(shell)))?),
        ("openEnded", array(board.columns.iter().filter(|it| it.score.is_open_ended).map(|column| column.index))?),
        ("differences", array(board.columns.iter().map(|it| Vec::from_iter(it.differences.iter().map(difference))))?),
        ("chapters", array(chapters)?),
        ("rules", rules),
        ("methods", array(book::methods().into_iter().filter_map(method))?),
        ("scores", array(scores.iter().map(figures))?),
        ("tests", array(tests.iter())?),
        ("modules", array(modules.into_iter())?),
        ("forms", array(Form::ALL.into_iter().map(|form| [form.name(), form.description()]))?),
        ("variants", array(board.variants.iter().map(variant))?),
        ("causes", array(causes(report, &rule_indexes).into_iter())?),
    ];
    Ok(format!("{{{}}}", fields.map(|(name, value)| format!(r#""{name}":{value}"#)).join(",")))
}

fn difference(Difference { name, reason, rows }: &Difference) -> serde_json::Value {
    json!({ "name": name, "reason": reason, "tests": rows })
}

/// At each level: the fraction, where its bar's passes and failures end, and whether it falls short.
fn figures(score: &Score) -> impl Serialize {
    Level::ALL.map(|level| {
        let fraction = if score.has_results() { score.fraction(level) } else { score.rate(level) };
        (fraction, score.stops(level).0, score.stops(level).1, score.falls_short(level))
    })
}

/// The path and the source of each imported file, once. The tests get the indexes of theirs.
fn share_modules(rows: &[Row], tests: &mut [Test]) -> Vec<(String, String)> {
    let (mut modules, mut indexes) = (Vec::new(), HashMap::new());
    for (row, test) in rows.iter().zip(tests) {
        let embedded = wren_test_suite::file(&row.path).filter(|_| row.is_embedded).map(book::imported_files);
        let embedded = embedded.into_iter().flatten().map(|file| (file.path, file.source));
        for (path, source) in embedded.chain(row.imports.iter().map(|(path, source)| (&path[..], &source[..]))) {
            test.imports.push(*indexes.entry((path, source)).or_insert_with(|| {
                modules.push((visible(path), listing::source(source)));
                modules.len() - 1
            }));
        }
    }
    modules
}

fn array(items: impl Iterator<Item = impl Serialize>) -> serde_json::Result<String> {
    let lines: Vec<String> = items.map(|item| serde_json::to_string(&item)).collect::<Result<_, _>>()?;
    Ok(format!("[\n{}\n]", lines.join(",\n")))
}

fn rule(id: &str, scores: Vec<usize>) -> Rule {
    let rule = model::rules::rule(id);
    let basis = rule.and_then(|rule| rule.basis.as_ref()).map(|basis| {
        // Only a reason is Markdown. A heading such as `*(other) operator` is plain text.
        let sentence = basis.to_string();
        let parts = if basis.reason.is_some() { prose::of_markdown(&sentence) } else { vec![sentence] };
        (basis.kind().to_string(), parts.iter().map(visible).collect())
    });
    Rule {
        id: visible(id),
        chapter: spec().rule(id).map(|rule| rule.chapter),
        summary: prose::of_markdown(rule.map_or("", |rule| rule.summary)).iter().map(visible).collect(),
        kind: rule.map(|rule| rule.kind).filter(|&kind| kind != Kind::Required).map(|kind| kind.to_string()),
        basis,
        aliases: rule.map_or(&[], |rule| &rule.aliases),
        scores,
    }
}

fn test(row: &Row, chapter: usize, rule_indexes: &RuleIndexes) -> Test {
    let mut seen = BTreeSet::new();
    Test {
        verdicts: verdicts(row),
        chapter,
        stage: None,
        rules: row.rules.iter().map(|id| rule_indexes[&id[..]]).filter(|&index| seen.insert(index)).collect(),
        documented: row.documented_level().map(|level| level as usize),
        source: row.source.as_ref().map(|source| listing::source(source)),
        origin: row.origin.as_ref().map(TestId::to_string),
        imports: Vec::new(),
    }
}

fn verdicts(row: &Row) -> Verdicts {
    let mut notes: Vec<Note> = Vec::new();
    for (column, cell) in row.cells.iter().enumerate() {
        let Some(Cell { result, ran_source }) = cell else { continue };
        if result.passes(Level::Message) && result.flaky.is_empty() && *ran_source {
            continue;
        }
        let finding = Finding::new(result, *ran_source);
        match notes.iter_mut().find(|note| note.finding == finding) {
            Some(note) => note.columns.push(column),
            None => notes.push(Note { columns: vec![column], finding }),
        }
    }
    let columns = || 0..row.cells.len();
    let those = |is: fn(&TestResult) -> bool| columns().filter(|&column| row.result(column).is_some_and(is)).collect();
    let name = if row.path.starts_with('-') { format!("./{}", &*row.path) } else { row.path.0.clone() };
    Verdicts {
        path: row.path.to_string(),
        word: Some(shell([name])).filter(|word| *word != *row.path),
        grades: columns().map(|column| row.result(column).map_or('-', grade)).collect(),
        unproven: those(|result| result.unproven),
        flaky: those(|result| !result.flaky.is_empty()),
        notes,
    }
}

fn causes(report: &Report, rule_indexes: &RuleIndexes) -> Vec<RankedCause> {
    let mut all: Vec<RankedCause> = Vec::new();
    for group in &report.causes {
        let (first, rows) = if group.extra == Some(Extra::Stress) {
            (report.board.rows.len(), &report.board.variants)
        } else {
            (0, &report.board.rows)
        };
        let row_of = |id: &TestId| first + rows.partition_point(|row| row.path < *id);
        let stored = |cause: &model::Cause| Cause {
            column: group.column,
            score: group.extra.map_or("", Extra::id),
            summary: prose::of_cause(cause),
            example: row_of(&cause.example),
            rule: cause.rule.as_ref().map(|id| rule_indexes[&id[..]]),
            tests: cause.tests.iter().map(row_of).collect(),
        };
        let mut by_example: HashMap<usize, usize> = HashMap::new();
        for (level, causes) in group.by_level.iter().enumerate() {
            for (rank, cause) in causes.iter().map(stored).enumerate() {
                let example = cause.example;
                let known = by_example.get(&example).copied().filter(|&known| all[known].cause == cause);
                let index = known.unwrap_or_else(|| {
                    all.push(RankedCause { cause, ranks: Default::default() });
                    all.len() - 1
                });
                all[index].ranks[level] = Some(rank);
                by_example.insert(example, index);
            }
        }
    }
    all
}

/// The strictest level passed, counted from 1, or else the initial of a status.
fn grade(result: &TestResult) -> char {
    match (result.strictest(), result.status) {
        (Some(level), _) => ['1', '2', '3', '4'][level as usize],
        (None, Status::Pass | Status::Fail) => '0',
        (None, Status::Skip) if result.waiver.is_some() => 'w',
        (None, Status::Skip) => 's',
        (None, Status::Crash) => 'c',
        (None, Status::Timeout) => 't',
        (None, Status::Flood) => 'f',
        (None, Status::Invalid) => 'i',
    }
}
