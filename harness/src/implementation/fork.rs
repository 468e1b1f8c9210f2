//! What a profile says of a fork: where it differs on purpose, and which tests and rules it adds.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use bstr::ByteSlice;
use wren_spec::Rule;

use super::profile::{Profile, Reason};
use crate::footprint::{Footprint, Thing};
use crate::model::rules::{self, RuleFile};
use crate::model::{Test, Waiver, name_of};
use crate::support::error::{Error, Result};
use crate::support::files;
use crate::support::input::Input;

/// It is empty for an implementation that claims to be Wren and no more.
#[derive(Debug, Default)]
pub(crate) struct Fork {
    pub waivers: Vec<Waiver>,
    /// The files and folders of its own tests, as they could be typed in the working directory.
    pub tests: Vec<PathBuf>,
    pub rule_files: Vec<RuleFile>,
    /// The constructs and methods among the waivers, each with its place in that list.
    things: BTreeMap<Thing, usize>,
    /// `tests`, with links followed.
    real_tests: Vec<PathBuf>,
}

impl Fork {
    /// From a profile in the file `config`, from whose folder its paths start. It makes the fork's rules known to the
    /// whole program.
    pub(crate) fn new(Profile { waive, tests, rules, .. }: &Profile, config: &Path) -> Result<Self> {
        let home = config.parent().unwrap_or(config);
        let here = files::resolve(Path::new("."));
        // With `./`, a folder that has gone is not taken for a part of the embedded suite.
        let typed = |path: &PathBuf| {
            Path::new(".").join(files::relative(&files::absolute(&files::resolve(home).join(path)), &here))
        };
        let read = |path: &PathBuf| {
            let text = files::read_text(&typed(path), Input::Page)?.to_str_lossy().into_owned();
            let file = RuleFile { name: name_of(path.file_name().unwrap_or_default().as_ref()), text };
            rules::adopt(&file).map_err(|(line, message)| Error::Format { path: typed(path), line, message })?;
            Ok(file)
        };
        let (tests, rule_files) =
            (Vec::from_iter(tests.iter().map(typed)), rules.iter().map(read).collect::<Result<_>>()?);
        let waivers = flatten("", waive);
        if let Some((waiver, message)) = waivers.iter().find_map(|waiver| Some((waiver, fault_of(waiver)?))) {
            let text = files::read_text(config, Input::Profiles)?;
            let has_key = |line: &[u8]| line.split_str("=").next().is_some_and(|key| key.contains_str(&waiver.name));
            let line = text.lines().position(has_key).map_or(1, |index| index + 1);
            return Err(Error::Format { path: config.to_owned(), line, message });
        }
        Ok(Fork {
            things: waivers
                .iter()
                .zip(0..)
                .filter_map(|(waiver, at)| Some((Thing::named(&waiver.name)?, at)))
                .collect(),
            waivers,
            real_tests: tests.iter().map(|path| files::resolve(path)).collect(),
            tests,
            rule_files,
        })
    }

    /// Whether the test is one of the fork's own.
    pub(crate) fn owns(&self, test: &Test) -> bool {
        let path = test.path().filter(|_| !self.tests.is_empty());
        path.is_some_and(|path| {
            let is_under = |folders: &[PathBuf], path: PathBuf| {
                folders.iter().any(|folder| path.starts_with(files::absolute(folder)))
            };
            is_under(&self.tests, files::absolute(path)) || is_under(&self.real_tests, files::resolve(path))
        })
    }

    /// The waiver of a rule that the test cites, or of something that it uses directly. The fork's own tests are about
    /// just those differences, and have none, but their variants' wrappers may need what is waived.
    pub(crate) fn waiver_of(&self, test: &Test) -> Option<&Waiver> {
        if self.waivers.is_empty() || (self.owns(test) && test.id.form().is_none()) {
            return None;
        }
        let cited = self.waivers.iter().find(|waiver| test.rules().any(|rule| rules::is_under(rule, &waiver.name)));
        cited.or_else(|| {
            let footprint = (!self.things.is_empty()).then(|| Footprint::of(test))?;
            footprint.direct().filter_map(|thing| self.things.get(&thing)).min().map(|&at| &self.waivers[at])
        })
    }

    /// Whether a program that relies on this rule may meet a waived difference. It cites no rule, so one waived rule
    /// stands for its whole topic.
    pub(crate) fn may_depart_from(&self, rule: &Rule) -> bool {
        self.things.keys().any(|thing| thing.rule().id == rule.id) || self.waives_topic_of(rule)
    }

    /// The same, for a program that uses this construct or method.
    pub(crate) fn may_depart_in(&self, thing: Thing) -> bool {
        self.things.contains_key(&thing) || self.waives_topic_of(thing.rule())
    }

    fn waives_topic_of(&self, rule: &Rule) -> bool {
        self.waivers.iter().any(|waiver| rules::is_under(rule, &waiver.name) || is_near(waiver, rule))
    }
}

fn is_near(waiver: &Waiver, rule: &Rule) -> bool {
    rules::rule(&waiver.name).is_some_and(|waived| rules::topic_of(waived.id) == rules::topic_of(rule.id))
}

fn flatten(prefix: &str, table: &BTreeMap<String, Reason>) -> Vec<Waiver> {
    let waivers = |(key, reason): (&String, &Reason)| match reason {
        Reason::Given(reason) => vec![Waiver { name: format!("{prefix}{key}"), reason: reason.clone() }],
        Reason::Within(inner) => flatten(&format!("{prefix}{key}."), inner),
    };
    table.iter().flat_map(waivers).collect()
}

/// What is wrong with a waiver, if anything. It may name a rule, a topic, a chapter, a core method or a construct.
fn fault_of(Waiver { name, reason }: &Waiver) -> Option<String> {
    if Thing::named(name).is_some() || rules::all().iter().any(|rule| rules::is_under(rule, name)) {
        return reason.trim().is_empty().then(|| format!("the waiver of `{name}` needs a reason"));
    }
    let scopes = |id: &'static str| id.match_indices('.').map(|(end, _)| &id[..end]).chain([id]);
    let known =
        Vec::from_iter(Thing::all().map(Thing::name).chain(rules::all().iter().flat_map(|rule| scopes(rule.id))));
    // A method is often written without its parameters, or under a class that only inherits it.
    let bare = |name: &str| name.split('(').next().unwrap_or_default().to_lowercase();
    let method = |name: &str| bare(name).split_once('.').map(|(_, method)| method.to_owned());
    let is_same_method =
        |other: &str| Thing::named(other).is_some() && method(other).is_some() && method(other) == method(name);
    let distance =
        |other: &&&str| (bare(other) != bare(name), !is_same_method(other), strsim::osa_distance(name, other));
    let nearest = known.iter().min_by_key(distance)?;
    Some(format!("`{name}` is not a rule, topic, chapter, core method or construct; the nearest is `{nearest}`"))
}
