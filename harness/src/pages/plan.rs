//! Decides which scripts check a snippet's annotations.
//!
//! Usually one does. But an error ends a script, so each `//!` has a script to itself, and the output that none of
//! those reaches has one more. What cannot run is left out and noted, and the rest is still checked.

use std::collections::{BTreeSet, HashSet};

use super::context::{Context, Prelude, undefined};
use super::draft::{Draft, Edit};
use super::fragment::{self, Candidate};
use super::markup::Mark;
use super::outline::{Kind, Use, is_capitalized};
use super::probe::{Beacon, Prober, Trace};
use super::snippet::{ErrorClaim, ErrorKind, Site, Snippet};
use super::transcript;
use super::trial::Trial;
use crate::model::TrialEnding;

#[derive(Default)]
pub(super) struct Plan {
    pub scripts: Vec<Draft>,
    /// Why not all of the snippet can be checked.
    pub gap: Option<String>,
}

pub(super) fn plan<'a>(snippet: &'a Snippet, context: &mut Context<'_>, prober: Prober<'a>) -> Plan {
    if let Some(reason) = &snippet.skip {
        return Plan { scripts: Vec::new(), gap: Some(reason.clone()) };
    }
    if snippet.has_mistake {
        let good = snippet.annotations.iter().filter(|(_, is_kept)| !is_kept).map(|(comment, _)| Edit::erase(comment));
        let mut script = Draft::default();
        script.add_code(snippet, 0..snippet.block.code.len(), good.collect());
        return Plan { scripts: vec![script], gap: None };
    }
    let mut planner = Planner { snippet, context, prober, plan: Plan::default(), checked: HashSet::new() };
    for error in &snippet.errors {
        planner.add_script(Some(error));
    }
    if snippet.errors.is_empty() || planner.checked.len() < snippet.outputs.len() {
        planner.add_script(None);
    }
    if planner.checked.len() < snippet.outputs.len() {
        planner.note_gap("the output is on a line that cannot run".to_owned());
    }
    planner.plan
}

struct Planner<'a, 'page> {
    snippet: &'a Snippet,
    context: &'a mut Context<'page>,
    prober: Prober<'a>,
    plan: Plan,
    /// The output claims that some script has.
    checked: HashSet<usize>,
}

impl<'a> Planner<'a, '_> {
    fn note_gap(&mut self, reason: String) {
        self.plan.gap.get_or_insert(reason);
    }

    fn add_script(&mut self, error: Option<&'a ErrorClaim>) {
        let mut script = Trial::new(self.snippet, error, self.prober);
        let (mut trial, mut trace) = loop {
            script.prelude = self.prelude(&script);
            if let Some(proof) = &script.prelude.proof {
                self.add_broken_context(proof);
            }
            if error.is_some_and(|claim| !script.holds(&claim.site)) {
                return;
            }
            let mut fragments = self.fragments(&script);
            if fragments.is_empty() {
                let (trial, trace) = self.try_out(&script);
                fragments.extend(self.statement_in_need_of_host(&script, &trace));
                if fragments.is_empty() {
                    break (trial, trace);
                }
            }
            for (statement, reason) in fragments {
                script.leave_out_fragment(statement, reason == fragment::METHOD_BODY);
                self.note_gap(reason);
            }
        };
        if !self.choose_outputs(&mut script, &trace) {
            return;
        }
        if !transcript::is_as_claimed(self.snippet, &script.outputs, &trace) {
            script.bare_values = transcript::bare_values(self.snippet, &script.outputs, &trace);
            if !script.bare_values.is_empty() {
                (trial, trace) = self.try_out(&script);
            }
        }
        if !transcript::is_as_claimed(self.snippet, &script.outputs, &trace)
            && let Some(order) = transcript::in_running_order(self.snippet, &script.outputs, &trace)
        {
            script.outputs = order;
        }
        script.raised =
            error.filter(|claim| !claim.is_line_stated).and_then(|claim| self.place_of_error(claim, &trial, &trace));
        self.checked.extend(&script.outputs);
        self.plan.scripts.push(script.finish());
    }

    /// What rests on a mistake cannot run, but is no fragment. The test has the mistake itself run, and so fails.
    fn add_broken_context(&mut self, proof: &Draft) {
        let (mut script, last_line) = (proof.clone(), proof.page_line(u32::MAX));
        script.add_divider(last_line);
        script.add_line("//@ silent", last_line);
        if self.plan.scripts.iter().all(|known| known.source != script.source) {
            self.plan.scripts.push(script);
        }
    }

    fn try_out(&self, script: &Trial) -> (Draft, Trace) {
        let trial = script.traced();
        if script.prelude.is_slow {
            return (trial, Trace { steps: Vec::new(), ending: TrialEnding::Unfinished });
        }
        let trace = self.prober.run(&trial.source).after_context();
        (trial, trace)
    }

    fn prelude(&mut self, script: &Trial) -> Prelude {
        let snippet = self.snippet;
        let is_offered = |name: &str| snippet.block.mark != Mark::Standalone && self.context.declares(name);
        let declared_by = |index: usize| snippet.outline.statements[index].declares.iter().map(String::as_str);
        let own: HashSet<&str> = script.top_level().flat_map(declared_by).collect();
        let (mut declared, mut needs, mut withheld) = (HashSet::new(), BTreeSet::new(), Vec::new());
        for statement in script.top_level() {
            for used in script.uses_in(statement) {
                let name = used.name.as_str();
                let is_forward = is_capitalized(name) && own.contains(name) && (used.is_deferred || !is_offered(name));
                let is_late = script.intent().is_some_and(|intent| intent.is_late_declaration(used));
                if declared.contains(name) || is_forward || self.prober.is_core(name) || is_late {
                    continue;
                }
                if !is_offered(name) || script.intent().is_some_and(|intent| intent.is_out_of_scope(used)) {
                    withheld.push(used);
                } else {
                    needs.insert(name);
                }
            }
            if script.redeclares(statement) {
                let clashes = declared_by(statement).filter(|name| !declared.contains(name) && is_offered(name));
                needs.extend(clashes);
            }
            declared.extend(declared_by(statement));
        }
        if needs.contains("Meta") {
            // Code in strings uses module variables too.
            let words = snippet.block.code.split(|letter: char| !letter.is_ascii_alphanumeric() && letter != '_');
            needs.extend(words.filter(|word| is_offered(word) && !own.contains(word)));
        }
        let mut prelude = self.context.prelude(&needs, &own);
        prelude.missing.extend(withheld.iter().map(|used: &&Use| (used.name.clone(), undefined(&used.name))));
        prelude
    }

    fn fragments(&self, script: &Trial<'a>) -> Vec<(usize, String)> {
        let (snippet, mut missing) = (self.snippet, script.prelude.missing.clone());
        let mut fragments = Vec::new();
        for statement in script.top_level() {
            let (code, uses) = (script.code_of(statement), script.uses_in(statement).collect());
            let candidate = Candidate { snippet, statement, code, uses, error: script.error_in(statement) };
            fragments.extend(candidate.fragment(&missing, self.prober).map(|reason| (statement, reason)));
            for name in &snippet.outline.statements[statement].declares {
                missing.remove(name);
            }
        }
        fragments
    }

    fn running_statement(&self, trace: &Trace) -> Option<usize> {
        let statements = &self.snippet.outline.statements;
        trace.latest_statements().find(|&index| statements.get(index).is_some_and(|statement| statement.top == index))
    }

    fn statement_in_need_of_host(&self, script: &Trial, trace: &Trace) -> Option<(usize, String)> {
        let TrialEnding::RuntimeError { message, lack: Some(lack), .. } = &trace.ending else { return None };
        let statement = self.running_statement(trace).filter(|&statement| !script.is_left_out(statement))?;
        Some((statement, fragment::lacking(lack, message, script.error_in(statement))?))
    }

    /// Gives the script the output claims that it is to check, and says whether it is worth running.
    fn choose_outputs(&mut self, script: &mut Trial, trace: &Trace) -> bool {
        const NEVER_CALLED: &str = "the annotated code is never called";
        let (snippet, beacons) = (self.snippet, trace.beacons());
        let is_called = |site: &Site| site.function.is_none_or(|function| beacons.contains(&Beacon::Enters(function)));
        let has_started = |site: &Site| {
            let is_method = |statement: usize| snippet.outline.statements[statement].kind == Kind::Method;
            site.statement.is_none_or(|statement| is_method(statement) || beacons.contains(&Beacon::Starts(statement)))
        };
        let is_never_called = |site: &Site| trace.ending == TrialEnding::Success && !is_called(site);
        if script.error.is_some_and(|claim| claim.kind != ErrorKind::Compile && is_never_called(&claim.site)) {
            self.note_gap(NEVER_CALLED.to_owned());
            return false;
        }
        let mut outputs = Vec::new();
        for (index, claim) in snippet.outputs.iter().enumerate().filter(|(_, claim)| script.holds(&claim.site)) {
            let is_reached = beacons.contains(&Beacon::Ready) && is_called(&claim.site) && has_started(&claim.site);
            // Where the trial did not get that far, the order of the text must do.
            let is_above = |error: &ErrorClaim| {
                trace.ending == TrialEnding::Unfinished && claim.site.comment.start < error.site.comment.start
            };
            match script.error {
                Some(error) if !is_reached && !is_above(error) => {}
                None if is_never_called(&claim.site) => self.note_gap(NEVER_CALLED.to_owned()),
                _ => outputs.push(index),
            }
        }
        script.outputs = outputs;
        script.error.is_some() || !script.outputs.is_empty() || self.plan.gap.is_none()
    }

    /// The kind and the page's line of the error that the annotated statement causes, if it causes one. Wren reports
    /// it where it is raised, which may be in a method far up the page.
    fn place_of_error(&self, claim: &ErrorClaim, trial: &Draft, trace: &Trace) -> Option<(ErrorKind, u32)> {
        let (snippet, statement) = (self.snippet, claim.site.statement?);
        let is_in_statement = |line: &u32| snippet.page_lines_of(statement).contains(&trial.page_line(*line));
        match &trace.ending {
            TrialEnding::CompileError { line } if is_in_statement(line) => {
                Some((ErrorKind::Compile, trial.page_line(*line)))
            }
            TrialEnding::RuntimeError { lines, .. } => {
                let is_cause = lines.iter().any(is_in_statement) || self.running_statement(trace) == Some(statement);
                is_cause.then_some((ErrorKind::Runtime(None), trial.page_line(*lines.first()?)))
            }
            _ => None,
        }
    }
}
