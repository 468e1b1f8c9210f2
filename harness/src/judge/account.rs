//! The account that a command keeps of all that it was asked to check. Nothing else decides what is green.

use std::collections::BTreeMap;
use std::process::ExitCode;

use super::life::Life;
use crate::model::{Standing, Status, TestResult};
use crate::support::text::counted;

/// What became of one thing that a command was asked to check.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Fate {
    /// It was judged, and that brought no news.
    AsExpected,
    /// It was judged, and is a failure, a difference or a problem.
    Surprise,
    /// The user's own options, profile, annotations or baseline leave it out, or the machine lacks what it needs.
    Skipped,
    /// For this reason.
    NotChecked(String),
}

/// How a command that could do its work ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outcome {
    /// Exit code 0.
    AsExpected,
    /// Exit code 1: there are failures or differences, or something was not checked.
    Unexpected,
    /// Exit code 2.
    NothingJudged,
}

/// Whatever is never entered counts as not checked, so a path that forgets to report is red.
#[derive(Clone, Debug)]
pub struct Account {
    noun: &'static str,
    asked: usize,
    as_expected: usize,
    surprises: usize,
    skipped: usize,
    not_checked: BTreeMap<String, usize>,
    objections: Vec<String>,
    life: Life,
}

impl Account {
    /// For this many things, each of which is called a `noun`.
    pub fn new(asked: usize, noun: &'static str) -> Self {
        let (not_checked, objections) = Default::default();
        Account { noun, asked, as_expected: 0, surprises: 0, skipped: 0, not_checked, objections, life: Life::Unknown }
    }

    /// Adds things that came to light during the work.
    pub fn ask(&mut self, more: usize) {
        self.asked += more;
    }

    pub fn enter(&mut self, fate: Fate) {
        match fate {
            Fate::AsExpected => self.as_expected += 1,
            Fate::Surprise => self.surprises += 1,
            Fate::Skipped => self.skipped += 1,
            Fate::NotChecked(reason) => *self.not_checked.entry(reason).or_default() += 1,
        }
    }

    /// Takes note of whether a script showed that the implementation runs at all.
    pub fn witness(&mut self, life: Life) {
        self.life = self.life.and(life);
    }

    /// Says why a part of the request that is not one of the counted things was not met.
    pub fn object(&mut self, reason: impl Into<String>) {
        self.objections.push(reason.into());
    }

    pub fn life(&self) -> Life {
        self.life
    }

    /// Whether something should have come from the scripts, and nothing ever did.
    pub fn is_mute(&self) -> bool {
        matches!(self.life, Life::Missing | Life::Parroted(_))
    }

    /// Why green would not be earned even with no surprise, each as a clause. A command may change a baseline or a
    /// test only if there is none.
    pub fn gaps(&self) -> Vec<String> {
        let mut gaps = self.omissions();
        if gaps.is_empty() && self.as_expected + self.surprises == 0 {
            let why = if self.skipped > 0 {
                format!(", since every {} was skipped or left out", self.noun)
            } else {
                String::new()
            };
            gaps.push(format!("nothing was judged{why}"));
        }
        gaps
    }

    fn omissions(&self) -> Vec<String> {
        let entered = self.as_expected + self.surprises + self.skipped + self.not_checked.values().sum::<usize>();
        let unreached = (entered != self.asked).then(|| ("the run ended early", self.asked.abs_diff(entered)));
        let reasons = self.not_checked.iter().map(|(reason, &count)| (&**reason, count)).chain(unreached);
        let mute = self.is_mute().then(|| {
            let sign = match self.life {
                Life::Missing => "gave neither output nor a readable error for any script",
                _ => "prints the same whatever the script",
            };
            format!("the implementation {sign}, so it may not run at all")
        });
        let not_checked = reasons.map(|(reason, count)| format!("{} not checked: {reason}", counted(count, self.noun)));
        mute.into_iter().chain(not_checked).chain(self.objections.iter().cloned()).collect()
    }

    /// Green needs something that was judged, and nothing that was not checked.
    pub fn outcome(&self) -> Outcome {
        if self.surprises > 0 || !self.omissions().is_empty() {
            Outcome::Unexpected
        } else if self.as_expected == 0 {
            Outcome::NothingJudged
        } else {
            Outcome::AsExpected
        }
    }
}

impl Fate {
    /// The fate of a test that has been graded.
    pub fn of(result: &TestResult, standing: Standing) -> Self {
        match (standing, result.status) {
            (Standing::Unreadable, _) => Fate::NotChecked("the file cannot be read".into()),
            _ if standing.is_surprise() => Fate::Surprise,
            (_, Status::Skip | Status::Invalid) => Fate::Skipped,
            _ => Fate::AsExpected,
        }
    }
}

impl From<Outcome> for ExitCode {
    fn from(outcome: Outcome) -> Self {
        ExitCode::from(outcome as u8)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn outcome(asked: usize, fates: &[Fate]) -> Outcome {
        let mut account = Account::new(asked, "test");
        fates.iter().cloned().for_each(|fate| account.enter(fate));
        account.outcome()
    }

    #[test]
    fn green_needs_something_judged_and_nothing_left_over() {
        assert_eq!(outcome(2, &[Fate::AsExpected, Fate::Skipped]), Outcome::AsExpected);
        assert_eq!(outcome(0, &[]), Outcome::NothingJudged);
        assert_eq!(outcome(1, &[Fate::Skipped]), Outcome::NothingJudged);
        assert_eq!(outcome(2, &[Fate::AsExpected, Fate::Surprise]), Outcome::Unexpected);
        assert_eq!(outcome(2, &[Fate::AsExpected, Fate::NotChecked("lost".into())]), Outcome::Unexpected);
    }

    #[test]
    fn what_is_forgotten_or_entered_twice_is_not_green() {
        assert_eq!(outcome(2, &[Fate::AsExpected]), Outcome::Unexpected);
        assert_eq!(outcome(1, &[Fate::AsExpected, Fate::AsExpected]), Outcome::Unexpected);
    }

    #[test]
    fn one_sign_of_life_outweighs_any_silence() {
        let mut account = Account::new(1, "test");
        account.enter(Fate::AsExpected);
        [Life::Missing, Life::Unknown].into_iter().for_each(|life| account.witness(life));
        assert_eq!(account.outcome(), Outcome::Unexpected);
        [Life::Shown, Life::Missing].into_iter().for_each(|life| account.witness(life));
        assert_eq!(account.outcome(), Outcome::AsExpected);
    }
}
