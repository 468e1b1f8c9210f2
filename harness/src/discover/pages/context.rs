//! Chooses the earlier statements of a page that a snippet needs.
//!
//! Those are the declarations of the names that it uses, and all else that touches those names, since any of it may
//! have changed them. A statement that cannot run is left out, with whatever depends on it.

use std::collections::{BTreeSet, HashMap, HashSet};

use super::draft::{Draft, Edit};
use super::markup::Mark;
use super::outline::{Kind, Use, is_capitalized};
use super::probe::{Beacon, Ending, Prober, compiles, is_core};
use super::snippet::Snippet;

/// The top-level statements that the snippets so far offer to later ones.
pub struct Context<'a> {
    prober: Prober<'a>,
    offers: Vec<Offer<'a>>,
    /// For each name, the offers that declare it, in order.
    declarations: HashMap<&'a str, Vec<usize>>,
}

struct Offer<'a> {
    snippet: &'a Snippet,
    statement: usize,
    /// Where the offers of its snippet start.
    first_sibling: usize,
    uses: Vec<&'a Use>,
    /// Why it does not run to its end, if a trial has shown that.
    fault: Option<String>,
}

/// The context of one script.
#[derive(Default)]
pub struct Prelude {
    pub draft: Draft,
    pub may_print: bool,
    /// The names that it could not provide, each with the reason.
    pub missing: HashMap<String, String>,
}

impl<'a> Context<'a> {
    pub fn new(prober: Prober<'a>) -> Self {
        Context { prober, offers: Vec::new(), declarations: HashMap::new() }
    }

    pub fn add(&mut self, snippet: &'a Snippet) {
        if snippet.block.mark != Mark::None || snippet.skip.is_some() {
            return;
        }
        let first_sibling = self.offers.len();
        for statement in snippet.outline.top_level() {
            let declares = &snippet.outline.statements[statement].declares;
            let uses: Vec<_> = snippet.outline.uses_in(statement).iter().filter(|used| !is_core(&used.name)).collect();
            let given = uses.iter().map(|used| &used.name).filter(|name| !declares.contains(name));
            let is_meant_to_fail = snippet.errors.iter().any(|claim| claim.site.statement == Some(statement));
            let is_variable = snippet.outline.statements[statement].kind == Kind::Variable;
            // `var a = a + 1` compiles only once it has been made an assignment.
            let code = snippet.text_of(statement);
            let is_valid = || match is_variable {
                true => compiles(&format!("{{\n{code}\n}}"), uses.iter().map(|used| &used.name)),
                false => compiles(code, given),
            };
            if !is_meant_to_fail && is_valid() {
                declares.iter().for_each(|name| self.declarations.entry(name).or_default().push(self.offers.len()));
                self.offers.push(Offer { snippet, statement, first_sibling, uses, fault: None });
            }
        }
    }

    pub fn declares(&self, name: &str) -> bool {
        self.declarations.contains_key(name)
    }

    /// The code that provides `needs`, for a snippet that itself declares the names in `own`.
    pub fn prelude(&mut self, needs: &BTreeSet<&str>, own: &HashSet<&str>) -> Prelude {
        if needs.is_empty() {
            return Prelude::default();
        }
        loop {
            let (chosen, missing) = self.choose(needs, own);
            let mut trial = self.draft(&chosen, true);
            trial.add_line(&Beacon::Ready.code(), 0);
            for name in own.iter().filter(|name| !chosen.iter().any(|&offer| self.offers[offer].declares(name))) {
                if is_capitalized(name) && !is_core(name) {
                    trial.add_line(&format!("var {name}"), 0);
                }
            }
            let trace = self.prober.run(&trial.source);
            let (culprit, fault) = match &trace.ending {
                Ending::CompileError { line } => {
                    let starts_before = |&offer: &usize| self.offers[offer].page_line() <= trial.page_line(*line);
                    (chosen.iter().copied().rfind(starts_before), "does not compile".to_owned())
                }
                _ if trace.beacons().contains(&Beacon::Ready) => (None, String::new()),
                Ending::RuntimeError { message, .. } => (
                    trace.latest_statements().next(),
                    format!("fails: {}", crate::support::escape::excerpt(message, 100)),
                ),
                Ending::Success => (trace.latest_statements().next(), "ends the script".to_owned()),
                Ending::Unfinished => (trace.latest_statements().next(), "runs too long".to_owned()),
            };
            match culprit.filter(|offer| chosen.contains(offer)) {
                Some(offer) => self.offers[offer].fault = Some(fault),
                None => {
                    // What prints only now and then, by chance or by the clock, must be allowed for too.
                    let may_print = |&offer: &usize| self.offers[offer].may_print();
                    let may_print = !trace.output().is_empty() || chosen.iter().any(may_print);
                    return Prelude { draft: self.draft(&chosen, false), may_print, missing };
                }
            }
        }
    }

    fn choose(&self, needs: &BTreeSet<&str>, own: &HashSet<&str>) -> (BTreeSet<usize>, HashMap<String, String>) {
        let Graph { links, faults } = self.graph(own);
        let (mut pending, mut missing) = (Vec::new(), HashMap::new());
        for &name in needs {
            match self.declarations.get(name).and_then(|offers| offers.last()).map(|&offer| (offer, &faults[offer])) {
                Some((offer, None)) => pending.push(offer),
                Some((_, Some(fault))) => drop(missing.insert(name.to_owned(), format!("`{name}` needs {fault}"))),
                None => drop(missing.insert(name.to_owned(), undefined(name))),
            }
        }
        let mut chosen = BTreeSet::new();
        while let Some(offer) = pending.pop() {
            if faults[offer].is_none() && chosen.insert(offer) {
                pending.extend(&links[offer]);
                // A function sees the value that a variable has when it is called, which may be from a later declaration.
                for used in self.offers[offer].uses.iter().filter(|used| used.is_deferred) {
                    pending.extend(self.declarations.get(&*used.name).into_iter().flatten().filter(|&&at| at > offer));
                }
            }
        }
        (chosen, missing)
    }

    fn graph(&self, own: &HashSet<&str>) -> Graph {
        let mut links = vec![Vec::new(); self.offers.len()];
        let mut dependents = links.clone();
        let mut faulty = Vec::new();
        for (index, offer) in self.offers.iter().enumerate() {
            let mut link = |other: usize| {
                links[index].push(other);
                links[other].push(index);
            };
            let mut fault = offer.fault.clone();
            for used in &offer.uses {
                match self.declaration_for(index, used) {
                    Some(declaration) => {
                        link(declaration);
                        dependents[declaration].push(index);
                    }
                    None if used.is_deferred && is_capitalized(&used.name) && own.contains(&*used.name) => {}
                    None => fault = fault.or_else(|| Some(format!("uses the undefined `{}`", used.name))),
                }
            }
            // An import with no `for` has no name to tie it to the code that relies on its effects.
            if offer.is_bare_import() {
                let siblings = (offer.first_sibling..self.offers.len()).take_while(|&at| self.are_siblings(at, index));
                siblings.for_each(link);
            }
            faulty.extend(fault.map(|fault| (index, format!("line {}, which {fault}", offer.page_line()))));
        }
        let mut faults = vec![None; self.offers.len()];
        while let Some((index, fault)) = faulty.pop() {
            if faults[index].is_none() {
                faulty.extend(dependents[index].iter().map(|&dependent| (dependent, fault.clone())));
                faults[index] = Some(fault);
            }
        }
        Graph { links, faults }
    }

    fn are_siblings(&self, one: usize, other: usize) -> bool {
        self.offers[one].first_sibling == self.offers[other].first_sibling
    }

    fn declaration_for(&self, user: usize, used: &Use) -> Option<usize> {
        let offers = self.declarations.get(&*used.name)?;
        let (earlier, later) = offers.split_at(offers.partition_point(|&offer| offer < user));
        let earlier = earlier.last().copied();
        // Only a capitalized name may be used above its declaration.
        let later = later.first().copied().filter(|_| is_capitalized(&used.name));
        let in_snippet = |offer: &usize| self.are_siblings(*offer, user);
        match used.is_deferred {
            true => earlier.filter(in_snippet).or(later.filter(in_snippet)).or(earlier).or(later),
            false => earlier.or(later.filter(in_snippet)),
        }
    }

    fn draft(&self, chosen: &BTreeSet<usize>, is_traced: bool) -> Draft {
        let (mut draft, mut previous) = (Draft::default(), None);
        for &index in chosen {
            let offer = &self.offers[index];
            if is_traced {
                draft.add_line(&Beacon::Starts(index).code(), offer.page_line());
            } else if previous.replace(offer.first_sibling) != Some(offer.first_sibling) {
                draft.add_line(&format!("// Context from line {}.", offer.page_line()), offer.page_line());
            }
            let span = offer.snippet.outline.statements[offer.statement].span.clone();
            let mut edits = draft.declare(offer.snippet, offer.statement, &mut HashSet::new());
            edits.extend(offer.is_plain_print().then(|| Edit::erase(&(span.start..span.start + PRINT.len()))));
            edits.extend(offer.snippet.annotations.iter().map(|(comment, _)| Edit::erase(comment)));
            draft.add_code(offer.snippet, span, edits);
        }
        draft
    }
}

const PRINT: &str = "System.print";

pub fn undefined(name: &str) -> String {
    format!("`{name}` is not defined")
}

struct Graph {
    /// For each offer, those that share a variable with it.
    links: Vec<Vec<usize>>,
    /// For each offer that cannot be used, the line at fault and why.
    faults: Vec<Option<String>>,
}

impl Offer<'_> {
    fn page_line(&self) -> u32 {
        self.snippet.page_line_of(self.statement)
    }

    fn kind(&self) -> Kind {
        self.snippet.outline.statements[self.statement].kind
    }

    fn declares(&self, name: &str) -> bool {
        self.snippet.outline.statements[self.statement].declares.iter().any(|declared| declared == name)
    }

    fn is_bare_import(&self) -> bool {
        self.kind() == Kind::Import && self.snippet.outline.statements[self.statement].declares.is_empty()
    }

    /// Whether it is `System.print(value)`, of which context needs only `(value)`.
    fn is_plain_print(&self) -> bool {
        let argument = self.snippet.text_of(self.statement).strip_prefix(PRINT).and_then(|rest| rest.strip_prefix('('));
        argument.is_some_and(|argument| !argument.trim_start().starts_with(')') && !argument.contains('\n'))
    }

    fn may_print(&self) -> bool {
        let uses = self.snippet.outline.uses_in(self.statement);
        !self.is_plain_print() && uses.iter().any(|used| used.name == "System" && !used.is_deferred)
    }
}
