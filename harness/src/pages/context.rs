//! Writes the code from earlier on a page that a snippet needs, and tries it to find what in it cannot run.

use std::collections::{BTreeSet, HashSet};

use super::draft::Draft;
use super::effects::have_writers;
use super::markup::Mark;
use super::offers::{Offer, Offers};
use super::probe::{Beacon, Prober, is_capitalized};
use super::snippet::Snippet;
use crate::model::TrialEnding;
use crate::syntax::{Kind, Node};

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

    pub(super) fn add(&mut self, snippet: &'a Snippet<'a>) {
        if snippet.block.mark == Mark::None {
            let offers = snippet.top_level().filter_map(|statement| self.offer(snippet, statement)).collect();
            self.offers.extend(offers, self.modules_write);
        }
    }

    fn offer(&self, snippet: &'a Snippet<'a>, statement: Node<'a>) -> Option<Offer<'a>> {
        let uses = Vec::from_iter(snippet.uses_in(statement).filter(|used| !self.prober.is_core(used.name)));
        let (code, declares, names) =
            (snippet.text_of(statement), snippet.declared_by(statement), uses.iter().map(|used| used.name));
        let failing = || snippet.errors.iter().filter_map(|claim| claim.site.statement);
        let is_valid = match statement.kind() {
            _ if failing().any(|failing| failing == statement) => return None,
            // `var a = a + 1` compiles only once it has been made an assignment.
            Kind::Var => self.prober.compiles(&format!("{{\n{code}\n}}"), names),
            _ => self.prober.compiles(code, names.filter(|name| !declares.contains(name))),
        };
        // A declaration stays, since another implementation may take it. If not, what needs it must fail.
        let stays = is_valid || !(declares.is_empty() || failing().any(|failing| statement.contains(failing)));
        stays.then_some(Offer { snippet, statement, declares, uses, fails: !is_valid, is_slow: false, tied: 0..0 })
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
        culprit.is_slow = trace.ending == TrialEnding::Unfinished && !is_endless(culprit.statement);
        culprit.fails = !culprit.is_slow;
        None
    }

    fn draft(&self, chosen: &BTreeSet<usize>, is_traced: bool) -> Draft {
        let (mut draft, offers) =
            (Draft::default(), Vec::from_iter(chosen.iter().map(|&index| (index, &self.offers.all[index]))));
        for group in offers.chunk_by(|one, other| std::ptr::eq(one.1.snippet, other.1.snippet)) {
            let (snippet, first_line) = (group[0].1.snippet, group[0].1.page_line());
            let (mut edits, mut kept_to) = (snippet.erasures(), 0);
            for &(index, offer) in group {
                let span = offer.statement.span();
                edits.replace(kept_to..span.start, if kept_to > 0 { "\n" } else { "" });
                kept_to = span.end;
                if is_traced {
                    edits.wrap(span.clone(), Beacon::Starts(index).code() + "\n", "");
                }
                if is_plain_print(offer) {
                    edits.remove(span.start..span.start + PRINT.len());
                }
                draft.declare(snippet, offer.statement, &mut HashSet::new(), &mut edits);
            }
            edits.remove(kept_to..snippet.block.code.len());
            draft.add_line(&format!("// Context from line {first_line}."), first_line);
            draft.add_code(snippet, &edits);
        }
        draft
    }
}

/// Whether it is a `while (true)` with no way out.
fn is_endless(statement: Node) -> bool {
    let is_forever =
        statement.kind() == Kind::While && statement.children().next().is_some_and(|test| test.text() == b"true");
    is_forever && !statement.descendants().any(|node| node.kind() == Kind::Break)
}

/// Whether it is `System.print(value)`, of which context needs only `(value)`.
fn is_plain_print(offer: &Offer) -> bool {
    let argument = offer.snippet.text_of(offer.statement).strip_prefix(PRINT).and_then(|rest| rest.strip_prefix('('));
    argument.is_some_and(|argument| !argument.trim_start().starts_with(')') && !argument.contains('\n'))
}

fn may_print(offer: &Offer) -> bool {
    let mut uses = offer.snippet.uses_in(offer.statement);
    !is_plain_print(offer) && uses.any(|used| used.name == "System" && !used.is_deferred)
}
