use super::*;
use crate::model::results::Status;

struct StandIn(fn(&mut dyn Write) -> Result<(), ScriptError>);

impl Implementation for StandIn {
    fn run(&self, _script: &Script, output: &mut dyn Write) -> Result<(), ScriptError> {
        self.0(output)
    }
}

fn a_test_with_output() -> (wren_test_suite::File, Test) {
    candidates(&Arguments::default()).find(|(_, test)| !test.annotations.expectation.output.is_empty()).unwrap()
}

#[test]
fn a_panic_a_hang_and_a_flood_each_fail_their_test() {
    let (file, test) = a_test_with_output();
    let status =
        |run, seconds| Suite::new(StandIn(run)).timeout(Duration::from_secs_f64(seconds)).grade(&test, file).status;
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
    let (file, _) = a_test_with_output();
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("known.txt");
    let logfile = Some(folder.path().join("log").to_str().unwrap().to_owned());
    let arguments = Arguments { filter: Some(file.path.into()), exact: true, logfile, ..Arguments::default() };
    assert_eq!(candidates(&arguments).count(), 1);
    let suite = || Suite::new(StandIn(|_| Ok(())));

    assert_ne!(suite().run_with(&arguments, false).unwrap(), ExitCode::SUCCESS);
    assert!(suite().baseline(&path).run_with(&arguments, false).is_err());
    assert_eq!(suite().baseline(&path).run_with(&arguments, true).unwrap(), ExitCode::SUCCESS);
    assert!(std::fs::read_to_string(&path).unwrap().contains(file.path));
    assert_eq!(suite().baseline(&path).run_with(&arguments, false).unwrap(), ExitCode::SUCCESS);
}

#[test]
fn an_unexpected_pass_fails_its_case() {
    let (_, test) = a_test_with_output();
    let result = TestResult { status: Status::Pass, reason: None, ..TestResult::skipped(&test, String::new()) };
    assert!(conclude(&test, &result, Standing::UnexpectedPass, false).is_err());
}
