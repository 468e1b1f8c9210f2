//! Writes the code from earlier on a page that a snippet needs, and tries it to find what in it cannot run.

use std::collections::{BTreeSet, HashMap, HashSet};
use std::rc::Rc;

use super::draft::{Draft, Edit};
use super::effects::have_writers;
use super::fragment::Candidate;
use super::markup::Mark;
use super::offers::{Fault, Offer, Offers};
use super::outline::{Kind, is_capitalized};
use super::probe::{Beacon, Prober};
use super::snippet::Snippet;
use crate::model::TrialEnding;
use crate::support::escape::excerpt;
use crate::syntax::lexer::tokenize;

const PRINT: &str = "System.print";

pub(super) struct Context<'a> {
    prober: Prober<'a>,
    offers: Offers<'a>,
    modules_write: bool,
}

/// The context of one script.
#[derive(Default)]
pub(super) struct Prelude {
    pub draft: Draft,
    pub may_print: bool,
    /// No trial would get to its end.
    pub is_slow: bool,
    /// The names that it could not provide, each with the reason.
    pub missing: HashMap<String, String>,
    /// If one is missing because of a mistake, a script that shows it.
    pub proof: Option<Rc<Draft>>,
}

impl<'a> Context<'a> {
    pub(super) fn new(prober: Prober<'a>) -> Self {
        Context { prober, offers: Offers::default(), modules_write: have_writers(prober.modules) }
    }

    pub(super) fn add(&mut self, snippet: &'a Snippet) {
        if snippet.block.mark == Mark::None && snippet.skip.is_none() {
            let offers = snippet.outline.top_level().filter_map(|statement| self.offer(snippet, statement)).collect();
            self.offers.extend(offers, self.modules_write);
        }
    }

    fn offer(&self, snippet: &'a Snippet, statement: usize) -> Option<Offer<'a>> {
        let uses = snippet.outline.uses_in(statement).iter().filter(|used| !self.prober.is_core(&used.name)).collect();
        let offer = Offer { snippet, statement, uses, fault: None, is_slow: false, tied: 0..0 };
        let (shape, code, names) = (offer.shape(), offer.code(), offer.uses.iter().map(|used| &used.name));
        let given: BTreeSet<_> = names.clone().filter(|name| !shape.declares.contains(name)).collect();
        let is_valid = match shape.kind {
            _ if snippet.errors.iter().any(|claim| claim.site.statement == Some(statement)) => return None,
            // `var a = a + 1` compiles only once it has been made an assignment.
            Kind::Variable => self.prober.compiles(&format!("{{\n{code}\n}}"), names.clone()),
            _ => self.prober.compiles(code, given.iter().copied()),
        };
        if is_valid {
            return Some(offer);
        }
        let missing = names.filter(|name| !self.declares(name)).map(|name| (name.clone(), undefined(name))).collect();
        let candidate = Candidate { snippet, statement, code: code.to_owned(), uses: offer.uses.clone(), error: None };
        if shape.declares.is_empty() || claims_error(&offer) || candidate.fragment(&missing, self.prober).is_some() {
            return None;
        }
        let mut proof = Draft::default();
        given.iter().for_each(|name| proof.add_line(&format!("var {name}"), offer.page_line()));
        proof.add_code(snippet, shape.span.clone(), snippet.erasures().collect());
        let proof = (!is_accounted_for(&offer)).then(|| proof.into());
        Some(Offer { fault: Some(Fault { reason: "does not compile".to_owned(), proof }), ..offer })
    }

    pub(super) fn declares(&self, name: &str) -> bool {
        !self.offers.declaring(name).is_empty()
    }

    /// The code that provides `needs`, for a snippet that itself declares the names in `own`.
    pub(super) fn prelude(&mut self, needs: &BTreeSet<&str>, own: &HashSet<&str>) -> Prelude {
        let roots = Vec::from_iter(needs.iter().filter_map(|name| self.offers.declaring(name).last().copied()));
        loop {
            let (chosen, faults) = self.offers.choose(&roots, own);
            let offers = || chosen.iter().map(|&index| &self.offers.all[index]);
            let is_slow = offers().any(|offer| offer.is_slow);
            // What prints only now and then, by chance or by the clock, must be allowed for too.
            let may_print = is_slow || offers().any(may_print);
            let has_printed = if is_slow || chosen.is_empty() { Some(false) } else { self.try_out(&chosen, own) };
            let Some(has_printed) = has_printed else { continue };

            let fault_of = |&name| Some((name, faults.get(self.offers.declaring(name).last()?)?));
            let faults = || needs.iter().filter_map(fault_of);
            return Prelude {
                draft: self.draft(&chosen, false),
                may_print: may_print || has_printed,
                is_slow,
                missing: faults()
                    .map(|(name, fault)| (name.into(), format!("`{name}` needs {}", fault.reason)))
                    .collect(),
                proof: faults().find_map(|(_, fault)| fault.proof.clone()),
            };
        }
    }

    /// Whether these offers print. `None` if one of them does not run to its end, which is then marked.
    fn try_out(&mut self, chosen: &BTreeSet<usize>, own: &HashSet<&str>) -> Option<bool> {
        let is_declared = |name: &str| self.offers.declaring(name).iter().any(|offer| chosen.contains(offer));
        let later = own.iter().filter(|name| is_capitalized(name) && !self.prober.is_core(name) && !is_declared(name));
        let later: BTreeSet<_> = later.map(|name| format!("var {name}")).collect();
        let with_later = |mut draft: Draft| {
            later.iter().for_each(|line| draft.add_line(line, draft.page_line(u32::MAX)));
            draft
        };
        let mut trial = self.draft(chosen, true);
        trial.add_line(&Beacon::Ready.code(), 0);
        let trace = self.prober.run(&with_later(trial.clone()).source);
        let culprit = match trace.ending {
            TrialEnding::CompileError { line } => {
                chosen.iter().copied().rfind(|&offer| self.offers.all[offer].page_line() <= trial.page_line(line))
            }
            _ if trace.beacons().contains(&Beacon::Ready) => None,
            _ => trace.latest_statements().next().filter(|offer| chosen.contains(offer)),
        };
        let Some(culprit) = culprit else { return Some(!trace.output().is_empty()) };

        let (reason, is_mistake) = match &trace.ending {
            TrialEnding::CompileError { .. } => ("does not compile".to_owned(), true),
            TrialEnding::RuntimeError { message, lack, .. } => {
                (format!("fails: {}", excerpt(message, 100)), lack.is_none())
            }
            TrialEnding::Success => ("ends the script".to_owned(), false),
            TrialEnding::Unfinished if is_endless(&self.offers.all[culprit]) => ("never ends".to_owned(), false),
            TrialEnding::Unfinished => {
                self.offers.all[culprit].is_slow = true;
                return None;
            }
        };
        let is_mistake = is_mistake && !is_accounted_for(&self.offers.all[culprit]);
        let proof = is_mistake.then(|| with_later(self.draft(chosen, false)).into());
        self.offers.all[culprit].fault = Some(Fault { reason, proof });
        None
    }

    fn draft(&self, chosen: &BTreeSet<usize>, is_traced: bool) -> Draft {
        let (mut draft, mut previous) = (Draft::default(), None);
        for &index in chosen {
            let offer = &self.offers.all[index];
            if is_traced {
                draft.add_line(&Beacon::Starts(index).code(), offer.page_line());
            } else if !previous.replace(offer.snippet).is_some_and(|previous| std::ptr::eq(previous, offer.snippet)) {
                draft.add_line(&format!("// Context from line {}.", offer.page_line()), offer.page_line());
            }
            let span = offer.shape().span.clone();
            let mut edits = draft.declare(offer.snippet, offer.statement, &mut HashSet::new());
            edits.extend(is_plain_print(offer).then(|| Edit::erase(&(span.start..span.start + PRINT.len()))));
            edits.extend(offer.snippet.erasures());
            draft.add_code(offer.snippet, span, edits);
        }
        draft
    }
}

pub(super) fn undefined(name: &str) -> String {
    format!("`{name}` is not defined")
}

/// Whether its author says that something in it is an error.
fn claims_error(offer: &Offer) -> bool {
    let mut failing = offer.snippet.errors.iter().filter_map(|claim| claim.site.statement);
    failing.any(|inner| offer.snippet.outline.is_within(inner, offer.statement))
}

/// Whether a mistake in it is meant, or fails the test of its own snippet, and so need not fail later ones.
fn is_accounted_for(offer: &Offer) -> bool {
    claims_error(offer) || (offer.snippet.is_test && offer.snippet.errors.is_empty())
}

/// Whether it is a `while (true)` with no way out.
fn is_endless(offer: &Offer) -> bool {
    let tokens = tokenize(offer.code().as_bytes());
    let starts_so = tokens.iter().map(|token| token.text).take(4).eq(["while", "(", "true", ")"].map(str::as_bytes));
    starts_so && !tokens.iter().any(|token| token.is("break"))
}

/// Whether it is `System.print(value)`, of which context needs only `(value)`.
fn is_plain_print(offer: &Offer) -> bool {
    let argument = offer.code().strip_prefix(PRINT).and_then(|rest| rest.strip_prefix('('));
    argument.is_some_and(|argument| !argument.trim_start().starts_with(')') && !argument.contains('\n'))
}

fn may_print(offer: &Offer) -> bool {
    let uses = offer.snippet.outline.uses_in(offer.statement);
    !is_plain_print(offer) && uses.iter().any(|used| used.name == "System" && !used.is_deferred)
}
