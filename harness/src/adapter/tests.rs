use super::*;
use crate::model::Status;

struct StandIn(fn(&mut dyn Write) -> Result<(), ScriptError>);

impl Implementation for StandIn {
    fn run(&self, _script: &Script, output: &mut dyn Write) -> Result<(), ScriptError> {
        self.0(output)
    }
}

const WRONG: fn(&mut dyn Write) -> Result<(), ScriptError> = |output| {
    writeln!(output, "This is wrong.").unwrap();
    Ok(())
};

fn options(line: &str) -> Options {
    Options::parse(["test"].into_iter().chain(line.split_whitespace()).map(Into::into))
}

fn a_test_with_output() -> Test {
    options("").tests().find(|test| !test.annotations.expectation.output.is_empty()).unwrap()
}

#[test]
fn a_panic_a_hang_and_a_flood_each_fail_their_test() {
    let test = a_test_with_output();
    let status = |run, seconds| Suite::new(StandIn(run)).timeout(Duration::from_secs_f64(seconds)).grade(&test).status;
    assert_eq!(status(|_| panic!("on purpose"), 60.0), Status::Crash);
    assert_eq!(
        status(
            |_| loop {
                thread::park()
            },
            0.05
        ),
        Status::Timeout
    );
    assert_eq!(
        status(
            |output| {
                while output.write_all(&[0; 4096]).is_ok() {}
                Ok(())
            },
            60.0
        ),
        Status::Flood
    );
}

#[test]
fn a_failure_fails_the_run_until_the_baseline_lists_it() {
    let test = a_test_with_output();
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("known.txt");
    let arguments = options(&format!("--exact {} --logfile {}", test.id, folder.path().join("log").display()));
    assert_eq!(arguments.tests().count(), 1);
    let suite = || Suite::new(StandIn(WRONG));

    assert_ne!(suite().run_with(&arguments, false).unwrap(), ExitCode::SUCCESS);
    assert!(suite().baseline(&path).run_with(&arguments, false).is_err());
    assert_eq!(suite().baseline(&path).run_with(&arguments, true).unwrap(), ExitCode::SUCCESS);
    assert!(std::fs::read_to_string(&path).unwrap().contains(&*test.id));
    assert_eq!(suite().baseline(&path).run_with(&arguments, false).unwrap(), ExitCode::SUCCESS);
}

#[test]
fn an_unexpected_pass_fails_its_case() {
    let test = a_test_with_output();
    let result = TestResult::new(&test, Status::Pass);
    assert!(
        conclude(&Graded { test: &test, result, standing: Standing::UnexpectedPass, time: Duration::ZERO }).is_err()
    );
}

#[test]
fn the_options_of_rusts_own_runner_are_taken() {
    let count = |line| options(line).tests().count();
    assert_eq!(count("bool/ --no-capture null/"), count("bool/") + count("null/"));
    let all =
        options("--nocapture --test-threads=1 --shuffle-seed 7 -Zunstable-options --report-time -q --skip a --skip b");
    assert_eq!((all.runner.test_threads, all.runner.skip.len(), all.tests().count()), (Some(1), 2, count("")));
    assert_eq!(count("--exclude-should-panic --ensure-time --shuffle -- --exact"), 0);
}

#[test]
fn no_sabotage_is_green_and_a_filter_for_other_targets_is() {
    let folder = tempfile::tempdir().unwrap();
    let (path, log) = (folder.path().join("known.txt"), folder.path().join("log"));
    let is_green = |suite: Suite, filter: &str, should_update| {
        let arguments = options(&format!("{filter} --logfile {}", log.display()));
        suite.baseline(&path).run_with(&arguments, should_update).is_ok_and(|code| code == ExitCode::SUCCESS)
    };
    let (wrong, mute) = (|| Suite::new(StandIn(WRONG)).with(Feature::Host), || Suite::new(StandIn(|_| Ok(()))));
    let filter = "bool/ meta/eval/ handles/";
    assert!(!is_green(mute(), "list/insert/", true) && !path.exists());
    assert!(is_green(wrong(), filter, true) && is_green(wrong(), filter, false));
    assert!(!is_green(wrong().without(Feature::Meta), filter, false));
    assert!(!is_green(wrong().without(Feature::Host), filter, false));
    assert!(!is_green(mute(), filter, false));
    for filter in ["a_unit_test_of_the_users", "--ignored", "--list", "--bench"] {
        assert!(is_green(wrong(), filter, false), "{filter}");
    }
    assert!(is_green(wrong().without(Feature::Meta), filter, true));
    assert!(is_green(wrong().without(Feature::Meta), "meta/eval/", false));
}

#[test]
fn only_a_yes_updates_the_baseline() {
    let read = |value: &str| should_update(Some(value.into())).ok();
    assert_eq!(["1", "True", "false", "0", ""].map(read), [true, true, false, false, false].map(Some));
    assert_eq!(read("later"), None);
}
