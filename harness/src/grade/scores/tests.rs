//! Whatever is done to a run's tests, short of passing more of them, no rate rises.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use wren_spec::{BasisKind, Feature, spec};

use super::{Column, Score, Scoreboard};
use crate::grade::proof;
use crate::model::{Expects, FORMAT_VERSION, Form, Kind, Level, Results, Status, Test, TestId, TestResult};

const FORMS: [Form; 2] = [Form::Hot, Form::NestedFunction];

/// What became of a test or a variant.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Fate {
    Reached(Level),
    Failed,
    Skipped,
    LeftOut,
}

#[derive(Clone, Debug)]
struct Case {
    /// An index into [`rules`], or one past its end for a test that cites none.
    rule: usize,
    folder: usize,
    is_valid: bool,
    /// The test's own fate, and then each variant's. The second of each pair takes the first's place if it is given.
    fates: [(Fate, Option<Fate>); 3],
}

/// How the user came to leave tests out.
#[derive(Clone, Copy, Debug)]
enum Way {
    Filter,
    /// They named fewer folders, which makes a whole run of another suite.
    SmallerSuite,
}

/// A rule that is documented, one that is not, and one of the embedding API.
fn rules() -> [&'static str; 3] {
    let find = |kind, basis| {
        let has_basis = |rule: &&wren_spec::Rule| rule.basis.as_ref().is_some_and(|own| own.kind() == basis);
        spec().rules().iter().filter(has_basis).find(|rule| rule.kind == kind).unwrap().id
    };
    let (required, api) = (wren_spec::Kind::Required, wren_spec::Kind::Optional(Feature::Host));
    [find(required, BasisKind::Documented), find(required, BasisKind::Observed), find(api, BasisKind::Documented)]
}

fn cases() -> impl Strategy<Value = Vec<Case>> {
    let worse = || prop::sample::select(vec![Fate::Failed, Fate::Skipped, Fate::LeftOut]);
    let reached = prop::sample::select(Level::ALL.to_vec()).prop_map(Fate::Reached);
    let fate = prop_oneof![3 => reached, 1 => Just(Fate::Failed), 1 => Just(Fate::Skipped)];
    let fates = prop::array::uniform3((fate, prop::option::weighted(0.25, worse())));
    let case = (0..5_usize, 0..3_usize, any::<bool>(), fates);
    prop::collection::vec(case.prop_map(|(rule, folder, is_valid, fates)| Case { rule, folder, is_valid, fates }), 1..9)
}

fn result(id: TestId, case: &Case, fate: Fate) -> Option<TestResult> {
    let (status, reached) = match fate {
        Fate::Reached(level) => (Status::Pass, Some(level)),
        Fate::Failed => (Status::Fail, None),
        Fate::Skipped => (Status::Skip, None),
        Fate::LeftOut => return None,
    };
    Some(TestResult {
        rules: rules().get(case.rule).map(|&id| id.to_owned()).into_iter().collect(),
        expects: Some(if case.is_valid { Expects::Output } else { Expects::CompileError }),
        reached: reached.map(|level| if level == Level::Text { Level::Outcome } else { level }),
        misses_only_line: reached == Some(Level::Text),
        ..TestResult::new(&Test::in_memory(&id, b""), status)
    })
}

/// The run as it was, or with a `way`, after the changes for the worse.
fn run(name: &str, cases: &[Case], way: Option<Way>) -> Results {
    let (mut tests, mut variants) = (Vec::new(), Vec::new());
    let mut owed_variants = 0;
    for (number, case) in cases.iter().enumerate() {
        let id = TestId(format!("t/{}/{number}.wren", case.folder));
        let fates = case.fates.map(|(fate, worse)| worse.filter(|_| way.is_some()).unwrap_or(fate));
        let Some(test) = result(id.clone(), case, fates[0]) else { continue };
        tests.push(test);
        owed_variants += FORMS.len();
        variants.extend(FORMS.iter().zip(&fates[1..]).filter_map(|(&form, &it)| result(id.in_form(form), case, it)));
    }
    proof::mark_unproven(&mut tests);
    proof::mark_unproven_variants(&tests, &mut variants);
    let lacks_tests = tests.len() < cases.len();
    let is_other_suite = lacks_tests && matches!(way, Some(Way::SmallerSuite));
    let results = serde_json::json!({
        "version": FORMAT_VERSION,
        "implementation": { "name": name },
        "suite": { "version": if is_other_suite { "files+1" } else { "files+0" }, "embedded": false },
        "match": "outcome",
        "partial": lacks_tests && !is_other_suite,
        "stress": { "forms": Form::ALL, "partial": variants.len() < owed_variants, "left-out": {}, "tests": variants },
        "tests": tests,
    });
    serde_json::from_value(results).unwrap()
}

/// Every rate that the column has, by name.
fn rates(board: &Scoreboard, column: &Column) -> Vec<(String, usize)> {
    let mut scores: Vec<(String, Score)> = vec![("plain".into(), column.score)];
    scores.extend(column.extras.iter().map(|(extra, score)| (extra.id().into(), *score)));
    scores.extend(Kind::ALL.iter().filter_map(|&kind| Some((kind.to_string(), *column.under_stress(kind)?))));
    scores.extend(board.chapters.iter().map(|chapter| (chapter.id.clone(), chapter.scores[column.index])));
    let at_levels = |(name, score): &(String, Score)| {
        Level::ALL.map(|level| Some((format!("{name} at {level}"), score.permille(level)?)))
    };
    scores.iter().flat_map(at_levels).flatten().collect()
}

proptest! {
    #![proptest_config(Config { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::with_cases(600) })]

    /// `fellows` make the same changes, and may outnumber the `peers`, which ran everything.
    #[test]
    fn leaving_out_skipping_or_failing_tests_never_raises_a_rate(
        cases in cases(),
        way in prop::sample::select(vec![Way::Filter, Way::SmallerSuite]),
        peers in 0..3_usize,
        fellows in 0..3_usize,
    ) {
        // With nothing beside it, a smaller suite is simply another suite.
        let peers = peers.max(usize::from(matches!(way, Way::SmallerSuite)));
        let rates_after = |way| {
            let changed = (0..=fellows).map(|number| run(&format!("port-{number}"), &cases, way));
            let whole = (0..peers).map(|number| run(&format!("peer-{number}"), &cases, None));
            let board = Scoreboard::new(changed.chain(whole).collect());
            rates(&board, &board.columns[0])
        };
        let before = rates_after(None);
        for (name, after) in rates_after(Some(way)) {
            let was = before.iter().find(|(other, _)| *other == name).map(|&(_, rate)| rate);
            prop_assert!(was >= Some(after), "{name} rose from {was:?} to {after}");
        }
    }

    #[test]
    fn a_whole_run_marks_the_same_passes_unproven_as_its_scores_do(cases in cases()) {
        let results = run("port", &cases, None);
        let board = Scoreboard::new(vec![results.clone()]);
        for test in &results.tests {
            let row = board.rows.iter().find(|row| row.path == test.id).unwrap();
            prop_assert_eq!(row.result(0).unwrap().unproven, test.unproven);
        }
        let stress = board.columns[0].extra(super::Extra::Stress).unwrap();
        prop_assert_eq!(stress.passed(Level::Outcome), Score::of(results.variants()).passed(Level::Outcome));
    }
}
