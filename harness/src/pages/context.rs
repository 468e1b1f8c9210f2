//! Writes the code from earlier on a page that a snippet needs, and tries it to find what in it cannot run.

use std::collections::{BTreeSet, HashSet};

use super::draft::{Draft, Edit};
use super::effects::have_writers;
use super::markup::Mark;
use super::offers::{Offer, Offers};
use super::outline::{Kind, is_capitalized};
use super::probe::{Beacon, Prober};
use super::snippet::Snippet;
use crate::model::TrialEnding;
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
    /// If the reference cannot run it: a script of it alone, which passes only where it runs to its end.
    pub check: Option<Draft>,
}

impl<'a> Context<'a> {
    pub(super) fn new(prober: Prober<'a>) -> Self {
        Context { prober, offers: Offers::default(), modules_write: have_writers(prober.modules) }
    }

    pub(super) fn add(&mut self, snippet: &'a Snippet) {
        if snippet.block.mark == Mark::None {
            let offers = snippet.outline.top_level().filter_map(|statement| self.offer(snippet, statement)).collect();
            self.offers.extend(offers, self.modules_write);
        }
    }

    fn offer(&self, snippet: &'a Snippet, statement: usize) -> Option<Offer<'a>> {
        let uses = snippet.outline.uses_in(statement).iter().filter(|used| !self.prober.is_core(&used.name)).collect();
        let offer = Offer { snippet, statement, uses, fails: false, is_slow: false, tied: 0..0 };
        let (shape, code, names) = (offer.shape(), offer.code(), offer.uses.iter().map(|used| &used.name));
        let given: BTreeSet<_> = names.clone().filter(|name| !shape.declares.contains(name)).collect();
        let is_valid = match shape.kind {
            _ if snippet.errors.iter().any(|claim| claim.site.statement == Some(statement)) => return None,
            // `var a = a + 1` compiles only once it has been made an assignment.
            Kind::Variable => self.prober.compiles(&format!("{{\n{code}\n}}"), names.clone()),
            _ => self.prober.compiles(code, given.iter().copied()),
        };
        // A declaration stays, since another implementation may take it. If not, what needs it must fail.
        let stays = is_valid || !(shape.declares.is_empty() || claims_error(&offer));
        stays.then_some(Offer { fails: !is_valid, ..offer })
    }

    pub(super) fn declares(&self, name: &str) -> bool {
        !self.offers.declaring(name).is_empty()
    }

    /// The code that provides `needs`, for a snippet that itself declares the names in `own`.
    pub(super) fn prelude(&mut self, needs: &BTreeSet<&str>, own: &HashSet<&str>) -> Prelude {
        let roots = Vec::from_iter(needs.iter().filter_map(|name| self.offers.declaring(name).last().copied()));
        loop {
            let chosen = self.offers.choose(&roots, own);
            let offers = || chosen.iter().map(|&index| &self.offers.all[index]);
            let is_slow = offers().any(|offer| offer.is_slow);
            let fails = chosen.iter().any(|&index| self.offers.fails(index, own));
            // What prints only now and then, by chance or by the clock, must be allowed for too.
            let may_print = is_slow || fails || offers().any(may_print);
            let is_tried = !(is_slow || fails || chosen.is_empty());
            let Some(has_printed) = (if is_tried { self.try_out(&chosen, own) } else { Some(false) }) else { continue };
            let check = fails.then(|| {
                let mut check = self.alone(&chosen, own, false);
                check.add_divider(check.page_line(u32::MAX));
                check.add_line("//@ silent", check.page_line(u32::MAX));
                check
            });
            return Prelude { draft: self.draft(&chosen, false), may_print: may_print || has_printed, is_slow, check };
        }
    }

    /// The context as a script of its own, with stand-ins for the classes that the snippet below it declares.
    fn alone(&self, chosen: &BTreeSet<usize>, own: &HashSet<&str>, is_traced: bool) -> Draft {
        let is_declared = |name: &str| self.offers.declaring(name).iter().any(|offer| chosen.contains(offer));
        let later = own.iter().filter(|name| is_capitalized(name) && !self.prober.is_core(name) && !is_declared(name));
        let mut draft = self.draft(chosen, is_traced);
        for name in BTreeSet::from_iter(later) {
            draft.add_line(&format!("var {name}"), draft.page_line(u32::MAX));
        }
        draft
    }

    /// Whether these offers print. `None` if one of them does not run to its end, which is then marked.
    fn try_out(&mut self, chosen: &BTreeSet<usize>, own: &HashSet<&str>) -> Option<bool> {
        let mut trial = self.alone(chosen, own, true);
        trial.add_line(&Beacon::Ready.code(), 0);
        let trace = self.prober.run(&trial.source);
        let culprit = match trace.ending {
            TrialEnding::CompileError { line } => {
                chosen.iter().copied().rfind(|&offer| self.offers.all[offer].page_line() <= trial.page_line(line))
            }
            _ if trace.beacons().contains(&Beacon::Ready) => None,
            _ => trace.latest_statements().next().filter(|offer| chosen.contains(offer)),
        };
        let Some(culprit) = culprit else { return Some(!trace.output().is_empty()) };
        let culprit = &mut self.offers.all[culprit];
        culprit.is_slow = trace.ending == TrialEnding::Unfinished && !is_endless(culprit);
        culprit.fails = !culprit.is_slow;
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

/// Whether its author says that something in it is an error.
fn claims_error(offer: &Offer) -> bool {
    let mut failing = offer.snippet.errors.iter().filter_map(|claim| claim.site.statement);
    failing.any(|inner| offer.snippet.outline.is_within(inner, offer.statement))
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
