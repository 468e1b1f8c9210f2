use super::*;
use crate::model::Status;

struct StandIn(fn(&mut dyn Write) -> Result<(), ScriptError>);

impl Implementation for StandIn {
    fn run(&self, _script: &Script, output: &mut dyn Write) -> Result<(), ScriptError> {
        self.0(output)
    }
}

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
    let suite = || Suite::new(StandIn(|_| Ok(())));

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
        conclude(&Graded { test: &test, result, standing: Standing::UnexpectedPass, time: Duration::ZERO }, false)
            .is_err()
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
