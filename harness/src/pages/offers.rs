//! The top-level statements that earlier snippets offer to later ones, and which of them belong together.
//!
//! A name needs its declaration, and all else that may have changed its value. A statement that cannot run is left
//! out, with whatever depends on it.

use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};
use std::ops::Range;
use std::rc::Rc;

use super::draft::Draft;
use super::effects::{Effect, Writers, effect_of};
use super::outline::{Kind, Statement, Use, is_capitalized};
use super::snippet::Snippet;

#[derive(Default)]
pub(super) struct Offers<'a> {
    pub all: Vec<Offer<'a>>,
    /// For each name, the offers that declare it, in order.
    declarations: HashMap<&'a str, Vec<usize>>,
    /// For each name, the offers that use it and may change it.
    changers: HashMap<&'a str, BTreeSet<usize>>,
    writers: Writers<'a>,
    /// The names that are used in functions.
    captured: HashSet<&'a str>,
}

pub(super) struct Offer<'a> {
    pub snippet: &'a Snippet,
    pub statement: usize,
    /// Without those of the core library's names.
    pub uses: Vec<&'a Use>,
    pub fault: Option<Fault>,
    /// It has outlasted a trial.
    pub is_slow: bool,
    /// An import with no `for` has no name to tie it to the code that relies on it, so it ties its whole snippet.
    pub tied: Range<usize>,
}

/// Why a statement does not run to its end.
#[derive(Clone)]
pub(super) struct Fault {
    pub reason: String,
    /// If the statement is wrong, rather than a fragment: a script that shows it.
    pub proof: Option<Rc<Draft>>,
}

impl<'a> Offers<'a> {
    /// Adds those of one snippet.
    pub(super) fn extend(&mut self, offers: Vec<Offer<'a>>, modules_write: bool) {
        let added = self.all.len()..self.all.len() + offers.len();
        let has_bare_import =
            offers.iter().any(|offer| offer.shape().kind == Kind::Import && offer.shape().declares.is_empty());
        let mut pending = Vec::new();
        for (index, offer) in added.clone().zip(offers) {
            let declares = &offer.shape().declares;
            let names =
                Vec::from_iter(offer.uses.iter().map(|used| &*used.name).chain(declares.iter().map(|name| &**name)));
            let effect = effect_of(offer.snippet, offer.statement, modules_write);
            self.writers.add(&names, effect);
            let is_captured = declares.iter().any(|name| self.captured.contains(&**name));
            if effect != Effect::Reads || self.writers.is_any(&names) || is_captured || has_bare_import {
                pending.push(index);
            }
            self.captured.extend(offer.uses.iter().filter(|used| used.is_deferred).map(|used| &*used.name));
            declares.iter().for_each(|name| self.declarations.entry(name).or_default().push(index));
            self.all.push(Offer { tied: if has_bare_import { added.clone() } else { 0..0 }, ..offer });
        }
        // To change a variable may be to change those that it was made from.
        while let Some(index) = pending.pop() {
            for used in &self.all[index].uses {
                if self.changers.entry(&used.name).or_default().insert(index) {
                    pending.extend(self.declaration_for(index, used));
                }
            }
        }
    }

    /// The offers that declare a name, in order.
    pub(super) fn declaring(&self, name: &str) -> &[usize] {
        self.declarations.get(name).map_or(&[], Vec::as_slice)
    }

    /// The offers that `roots` need, for a snippet that itself declares the names in `own`, and the faults among them.
    pub(super) fn choose(&self, roots: &[usize], own: &HashSet<&str>) -> (BTreeSet<usize>, HashMap<usize, Fault>) {
        let (mut links, mut pending) = (BTreeMap::new(), roots.to_vec());
        while let Some(index) = pending.pop() {
            links.entry(index).or_insert_with(|| Vec::from_iter(self.links(index).inspect(|&next| pending.push(next))));
        }
        let faults = self.faults(links.keys().copied(), own);
        let (mut chosen, mut pending) = (BTreeSet::new(), roots.to_vec());
        while let Some(index) = pending.pop() {
            if !faults.contains_key(&index) && chosen.insert(index) {
                pending.extend(&links[&index]);
            }
        }
        (chosen, faults)
    }

    /// The offers that must run if this one does.
    fn links(&self, index: usize) -> impl Iterator<Item = usize> {
        let offer = &self.all[index];
        let declarations = offer.uses.iter().filter_map(move |used| self.declaration_for(index, used));
        // A function sees the value that a variable has when it is called, which may be from a later declaration.
        let deferred = offer.uses.iter().filter(|used| used.is_deferred);
        let later = deferred.flat_map(move |used| self.around(&used.name, index + 1).1).copied();
        let changers = offer.shape().declares.iter().flat_map(move |name| {
            let (previous, next) = (self.around(name, index).0.last(), self.around(name, index + 1).1.first());
            let near = *previous.unwrap_or(&0)..=*next.unwrap_or(&usize::MAX);
            self.changers.get(&**name).into_iter().flat_map(move |changers| changers.range(near.clone())).copied()
        });
        let uses_it =
            move |&user: &usize| self.all[user].uses.iter().any(|used| self.declaration_for(user, used) == Some(index));
        declarations.chain(later).chain(changers.filter(uses_it)).chain(offer.tied.clone())
    }

    /// For each of these offers that cannot be used, the line at fault and why.
    fn faults(&self, among: impl Iterator<Item = usize>, own: &HashSet<&str>) -> HashMap<usize, Fault> {
        let (mut dependents, mut faulty) = (HashMap::<usize, Vec<usize>>::new(), Vec::new());
        for index in among {
            let offer = &self.all[index];
            let mut fault = offer.fault.clone();
            for used in &offer.uses {
                match self.declaration_for(index, used) {
                    Some(declaration) => dependents.entry(declaration).or_default().push(index),
                    None if used.is_deferred && is_capitalized(&used.name) && own.contains(&*used.name) => {}
                    None => {
                        fault.get_or_insert(Fault {
                            reason: format!("uses the undefined `{}`", used.name),
                            proof: None,
                        });
                    }
                }
            }
            let placed =
                |fault: Fault| Fault { reason: format!("line {}, which {}", offer.page_line(), fault.reason), ..fault };
            faulty.extend(fault.map(|fault| (index, placed(fault))));
        }
        // A mistake spreads first, so that no fragment hides it.
        faulty.sort_by_key(|(_, fault)| fault.proof.is_some());
        let mut faults = HashMap::new();
        while let Some((index, fault)) = faulty.pop() {
            faulty.extend(dependents.remove(&index).into_iter().flatten().map(|dependent| (dependent, fault.clone())));
            faults.entry(index).or_insert(fault);
        }
        faults
    }

    /// The declarations of a name that come before this offer, and the rest.
    fn around(&self, name: &str, index: usize) -> (&[usize], &[usize]) {
        let offers = self.declaring(name);
        offers.split_at(offers.partition_point(|&offer| offer < index))
    }

    fn declaration_for(&self, user: usize, used: &Use) -> Option<usize> {
        let (earlier, later) = self.around(&used.name, user);
        let earlier = earlier.last().copied();
        // Only a capitalized name may be used above its declaration.
        let later = later.first().copied().filter(|_| is_capitalized(&used.name));
        let in_snippet = |offer: &usize| std::ptr::eq(self.all[*offer].snippet, self.all[user].snippet);
        match used.is_deferred {
            true => earlier.filter(in_snippet).or(later.filter(in_snippet)).or(earlier).or(later),
            false => earlier.or(later.filter(in_snippet)),
        }
    }
}

impl<'a> Offer<'a> {
    pub(super) fn shape(&self) -> &'a Statement {
        &self.snippet.outline.statements[self.statement]
    }

    pub(super) fn page_line(&self) -> u32 {
        self.snippet.page_line_of(self.statement)
    }

    pub(super) fn code(&self) -> &'a str {
        self.snippet.text_of(self.statement)
    }
}
