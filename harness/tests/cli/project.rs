//! A temporary folder in which to run the command.

use std::fs;
use std::os::unix::fs::PermissionsExt;
use std::path::PathBuf;
use std::process::Command;

pub(crate) const PASSES: &str = "System.print(1) //> 1\n";
pub(crate) const FAILS: &str = "System.print(1) //> 2\n";

pub(crate) struct Project {
    folder: tempfile::TempDir,
    /// Stands for the user's own, where runs are recorded.
    cache: tempfile::TempDir,
}

#[derive(Debug)]
pub(crate) struct Ran {
    pub code: i32,
    pub stdout: String,
    pub stderr: String,
}

impl Project {
    pub(crate) fn new(files: &[(&str, &str)]) -> Self {
        let project = Project { folder: tempfile::tempdir().unwrap(), cache: tempfile::tempdir().unwrap() };
        files.iter().for_each(|(name, content)| project.write(name, content));
        project
    }

    pub(crate) fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    pub(crate) fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), content).unwrap();
    }

    pub(crate) fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    pub(crate) fn json(&self, name: &str) -> serde_json::Value {
        serde_json::from_str(&self.read(name)).unwrap()
    }

    /// Makes an executable shell script. A child writes it, since a file that this process had open for writing
    /// could still be open in another test's child, and so too busy to execute.
    pub(crate) fn program(&self, name: &str, script: &str) {
        self.write("draft", format!("#!/bin/sh\n{script}\n"));
        fs::set_permissions(self.path("draft"), fs::Permissions::from_mode(0o755)).unwrap();
        assert!(Command::new("cp").arg(self.path("draft")).arg(self.path(name)).status().unwrap().success());
    }

    /// `arguments` are split as a shell would split them.
    pub(crate) fn command(&self, arguments: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_wren-conform"));
        command.args(shlex::split(arguments).unwrap()).current_dir(self.folder.path());
        for name in
            ["GITHUB_ACTIONS", "GITHUB_STEP_SUMMARY", "GITHUB_WORKSPACE", "JENKINS_URL", "CLICOLOR_FORCE", "NO_COLOR"]
        {
            command.env_remove(name);
        }
        command.env("XDG_CACHE_HOME", self.cache.path());
        command
    }

    pub(crate) fn run(&self, arguments: &str) -> Ran {
        Ran::from(&mut self.command(arguments))
    }
}

impl From<&mut Command> for Ran {
    fn from(command: &mut Command) -> Self {
        let output = command.output().unwrap();
        let [stdout, stderr] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        Ran { code: output.status.code().unwrap(), stdout, stderr }
    }
}

impl Ran {
    #[track_caller]
    pub(crate) fn ends(self, code: i32, last_line: &str) -> Self {
        assert_eq!(
            (self.code, self.stdout.lines().last()),
            (code, Some(last_line)),
            "\n{}{}",
            self.stdout,
            self.stderr
        );
        self
    }

    /// Checks the totals of a `run` with no baseline, and the exit code that goes with them.
    #[track_caller]
    pub(crate) fn totals(self, passed: usize, failed: usize, skipped: usize) -> Self {
        self.ends(i32::from(failed > 0), &format!("{passed} passed, {failed} failed, {skipped} skipped"))
    }

    #[track_caller]
    pub(crate) fn says(self, text: &str) -> Self {
        assert!(self.stdout.contains(text), "no `{text}` in:\n{}{}", self.stdout, self.stderr);
        self
    }

    /// Checks that nothing was judged, and why.
    #[track_caller]
    pub(crate) fn refuses(self, text: &str) {
        assert!(self.code == 2 && self.stdout.is_empty() && self.stderr.contains(text), "no `{text}` in {self:#?}");
    }
}
