//! Decides which scripts check a snippet's annotations.
//!
//! Usually one does. But an error ends a script, so each `//!` has a script to itself, and the output that none of
//! those reaches has one more. Every annotation ends up in a script, whether or not the reference can run it.

use std::collections::{BTreeSet, HashSet};

use super::context::{Context, Prelude};
use super::draft::Draft;
use super::markup::Mark;
use super::probe::{Beacon, Prober, Trace, is_capitalized};
use super::snippet::{ErrorClaim, ErrorKind, Site, Snippet};
use super::transcript;
use super::trial::Trial;
use crate::model::TrialEnding;
use crate::syntax::{Edits, Kind, Node};

/// At least one script. The snippet passes if they all do.
pub(super) fn scripts<'a>(snippet: &'a Snippet<'a>, context: &mut Context<'_>, prober: Prober<'a>) -> Vec<Draft> {
    if snippet.has_mistake {
        let (mut script, mut edits) = (Draft::default(), Edits::default());
        snippet.annotations.iter().filter(|(_, is_kept)| !is_kept).for_each(|(good, _)| edits.remove(good.clone()));
        script.add_code(snippet, &edits);
        return vec![script];
    }
    let mut planner = Planner { snippet, context, prober, scripts: Vec::new(), checked: HashSet::new() };
    for error in &snippet.errors {
        planner.add_script(Some(error));
    }
    if snippet.errors.is_empty() || planner.checked.len() < snippet.outputs.len() {
        planner.add_script(None);
    }
    planner.scripts
}

struct Planner<'a, 'page> {
    snippet: &'a Snippet<'a>,
    context: &'a mut Context<'page>,
    prober: Prober<'a>,
    scripts: Vec<Draft>,
    /// The output claims that some script has.
    checked: HashSet<usize>,
}

impl<'a> Planner<'a, '_> {
    fn add_script(&mut self, error: Option<&'a ErrorClaim<'a>>) {
        let (snippet, mut script) = (self.snippet, Trial::new(self.snippet, error, self.prober));
        script.prelude = self.prelude(&script);
        // An error in the context must not pass for the one that is expected, even where lines are not compared.
        let check = script.prelude.check.take().filter(|_| error.is_some());
        self.scripts.extend(check.filter(|check| self.scripts.iter().all(|known| known.source != check.source)));

        let (mut trial, mut trace) = self.try_out(&script);
        if let (Some(intent), TrialEnding::CompileError { .. }) = (script.intent(), &trace.ending)
            && intent.is_on_fragment(|name| self.prober.is_core(name) || self.is_offered(name), self.prober)
        {
            script.kind = ErrorKind::Runtime(None);
        }
        script.outputs = self.outputs(&script, &trace, self.place_of_error(&script, &trial, &trace).is_some());
        if !transcript::is_as_claimed(snippet, &script.outputs, &trace) {
            script.bare_values = transcript::bare_values(snippet, &script.outputs, &trace, self.prober);
            if !script.bare_values.is_empty() {
                (trial, trace) = self.try_out(&script);
            }
        }
        if !transcript::is_as_claimed(snippet, &script.outputs, &trace)
            && let Some(order) = transcript::in_running_order(snippet, &script.outputs, &trace)
        {
            script.outputs = order;
        }
        if error.is_some_and(|claim| !claim.is_line_stated) {
            script.raised = self.place_of_error(&script, &trial, &trace);
        }
        self.checked.extend(&script.outputs);
        self.scripts.push(script.finish());
    }

    fn try_out(&self, script: &Trial) -> (Draft, Trace) {
        let trial = script.traced();
        if script.prelude.is_slow {
            return (trial, Trace { steps: Vec::new(), ending: TrialEnding::Unfinished });
        }
        let trace = self.prober.run(&trial.source).after_context();
        (trial, trace)
    }

    fn is_offered(&self, name: &str) -> bool {
        self.snippet.block.mark != Mark::Standalone && self.context.declares(name)
    }

    fn prelude(&mut self, script: &Trial<'a>) -> Prelude {
        let snippet = self.snippet;
        let declared_by = |statement| snippet.declared_by(statement);
        let own: HashSet<&str> = script.top_level().flat_map(declared_by).collect();
        let (mut declared, mut needs) = (HashSet::new(), BTreeSet::new());
        for statement in script.top_level() {
            for used in script.uses_in(statement).filter(|used| self.is_offered(used.name)) {
                let name = used.name;
                let is_forward = is_capitalized(name) && own.contains(name) && used.is_deferred;
                let is_withheld = script.intent().is_some_and(|intent| intent.is_about_scope_of(used));
                if !(declared.contains(name) || is_forward || self.prober.is_core(name) || is_withheld) {
                    needs.insert(name);
                }
            }
            declared.extend(declared_by(statement));
        }
        if needs.contains("Meta") {
            // Code in strings uses module variables too.
            let words = snippet.block.code.split(|letter: char| !letter.is_ascii_alphanumeric() && letter != '_');
            needs.extend(words.filter(|word| self.is_offered(word) && !own.contains(word)));
        }
        self.context.prelude(&needs, &own)
    }

    /// The top-level statement that was under way when the trial ended.
    fn running_statement(&self, trace: &Trace) -> Option<usize> {
        let top_level = HashSet::<_>::from_iter(self.snippet.top_level().map(Node::id));
        trace.latest_statements().find(|id| top_level.contains(id))
    }

    /// The output claims that the script is to check. `is_raised` says that its error ended the trial.
    fn outputs(&self, script: &Trial, trace: &Trace, is_raised: bool) -> Vec<usize> {
        let (snippet, beacons) = (self.snippet, trace.beacons());
        let is_called =
            |site: &Site| site.function.is_none_or(|function| beacons.contains(&Beacon::Enters(function.id())));
        let has_started = |site: &Site| {
            site.statement
                .is_none_or(|own: Node| own.kind() == Kind::Method || beacons.contains(&Beacon::Starts(own.id())))
        };
        let is_checked = |index: &usize| match (&snippet.outputs[*index].site, script.error) {
            // One in a failing statement cannot come true here, but must not go unchecked.
            (site, None) => script.holds(site) || !self.checked.contains(index),
            (site, Some(_)) if script.kind == ErrorKind::Compile || !script.holds(site) => false,
            (site, Some(_)) if is_raised => beacons.contains(&Beacon::Ready) && is_called(site) && has_started(site),
            // Where the trial does not show what comes before the error, the order of the text must do.
            (site, Some(error)) => {
                site.comment.start < error.site.comment.start || site.statement == error.site.statement
            }
        };
        (0..snippet.outputs.len()).filter(is_checked).collect()
    }

    /// The kind and the page's line of the error that the annotated statement causes, if it causes one. Wren reports
    /// it where it is raised, which may be in a method far up the page.
    fn place_of_error(&self, script: &Trial, trial: &Draft, trace: &Trace) -> Option<(ErrorKind, u32)> {
        let (snippet, statement) = (self.snippet, script.error?.site.statement?);
        let is_in_statement = |line: &u32| snippet.page_lines_of(statement).contains(&trial.page_line(*line));
        match &trace.ending {
            TrialEnding::CompileError { line }
                if is_in_statement(line) && !matches!(script.kind, ErrorKind::Runtime(_)) =>
            {
                Some((ErrorKind::Compile, trial.page_line(*line)))
            }
            TrialEnding::RuntimeError { lines } if script.kind != ErrorKind::Compile => {
                let is_cause =
                    lines.iter().any(is_in_statement) || self.running_statement(trace) == Some(statement.id());
                is_cause.then_some((ErrorKind::Runtime(None), trial.page_line(*lines.first()?)))
            }
            _ => None,
        }
    }
}
