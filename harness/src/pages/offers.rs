//! The top-level statements that earlier snippets offer to later ones, and which of them belong together.
//!
//! A name needs its declaration, and all else that may have changed its value. Of the latter, a statement that the
//! reference cannot run is left out, with whatever depends on it.

use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};
use std::ops::Range;

use super::effects::{Effect, Writers, effect_of};
use super::probe::is_capitalized;
use super::snippet::{Snippet, Use};
use crate::syntax::{Kind, Node};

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
    pub snippet: &'a Snippet<'a>,
    pub statement: Node<'a>,
    pub declares: Vec<&'a str>,
    /// Without those of the core library's names.
    pub uses: Vec<Use<'a>>,
    /// The reference cannot run it to its end.
    pub fails: bool,
    /// It has outlasted a trial.
    pub is_slow: bool,
    /// An import with no `for` has no name to tie it to the code that relies on it, so it ties its whole snippet.
    pub tied: Range<usize>,
}

impl<'a> Offers<'a> {
    /// Adds those of one snippet.
    pub(super) fn extend(&mut self, offers: Vec<Offer<'a>>, modules_write: bool) {
        let added = self.all.len()..self.all.len() + offers.len();
        let has_bare_import =
            offers.iter().any(|offer| offer.statement.kind() == Kind::Import && offer.declares.is_empty());
        let mut pending = Vec::new();
        for (index, offer) in added.clone().zip(offers) {
            let declares = &offer.declares;
            let names = Vec::from_iter(offer.uses.iter().map(|used| used.name).chain(declares.iter().copied()));
            let effect = effect_of(offer.statement, modules_write);
            self.writers.add(&names, effect);
            let is_captured = declares.iter().any(|name| self.captured.contains(name));
            if effect != Effect::Reads || self.writers.is_any(&names) || is_captured || has_bare_import {
                pending.push(index);
            }
            self.captured.extend(offer.uses.iter().filter(|used| used.is_deferred).map(|used| used.name));
            declares.iter().for_each(|name| self.declarations.entry(name).or_default().push(index));
            self.all.push(Offer { tied: if has_bare_import { added.clone() } else { 0..0 }, ..offer });
        }
        // To change a variable may be to change those that it was made from.
        while let Some(index) = pending.pop() {
            for used in &self.all[index].uses {
                if self.changers.entry(used.name).or_default().insert(index) {
                    pending.extend(self.declaration_for(index, used));
                }
            }
        }
    }

    /// The offers that declare a name, in order.
    pub(super) fn declaring(&self, name: &str) -> &[usize] {
        self.declarations.get(name).map_or(&[], Vec::as_slice)
    }

    /// The offers that `roots` need, for a snippet that itself declares the names in `own`.
    pub(super) fn choose(&self, roots: &[usize], own: &HashSet<&str>) -> BTreeSet<usize> {
        let declarations = reach(roots.to_vec(), |index| self.declarations_for(index).collect());
        let linked = reach(roots.to_vec(), |index| self.links(index).collect());
        let mut users = HashMap::<usize, Vec<usize>>::new();
        for &user in linked.keys() {
            self.declarations_for(user).for_each(|declaration| users.entry(declaration).or_default().push(user));
        }
        let is_dispensable = |index: &usize| !declarations.contains_key(index) && !self.all[*index].is_up_to_host();
        let faulty = linked.keys().copied().filter(is_dispensable).filter(|&index| self.fails(index, own));
        let left_out = reach(faulty.collect(), |index| users.remove(&index).unwrap_or_default());
        let kept = |index| linked[&index].iter().copied().filter(|next| !left_out.contains_key(next)).collect();
        reach(roots.to_vec(), kept).into_keys().collect()
    }

    /// Whether the reference is known not to run this offer, above a snippet that declares the names in `own`.
    pub(super) fn fails(&self, index: usize, own: &HashSet<&str>) -> bool {
        let comes_later = |used: &Use| used.is_deferred && is_capitalized(used.name) && own.contains(used.name);
        let offer = &self.all[index];
        offer.fails || offer.uses.iter().any(|used| self.declaration_for(index, used).is_none() && !comes_later(used))
    }

    fn declarations_for(&self, user: usize) -> impl Iterator<Item = usize> {
        self.all[user].uses.iter().filter_map(move |used| self.declaration_for(user, used))
    }

    /// The offers that must run if this one does.
    fn links(&self, index: usize) -> impl Iterator<Item = usize> {
        let offer = &self.all[index];
        // A function sees the value that a variable has when it is called, which may be from a later declaration.
        let deferred = offer.uses.iter().filter(|used| used.is_deferred);
        let later = deferred.flat_map(move |used| self.around(used.name, index + 1).1).copied();
        let changers = offer.declares.iter().flat_map(move |name| {
            let (previous, next) = (self.around(name, index).0.last(), self.around(name, index + 1).1.first());
            let near = *previous.unwrap_or(&0)..=*next.unwrap_or(&usize::MAX);
            self.changers.get(name).into_iter().flat_map(move |changers| changers.range(near.clone())).copied()
        });
        let uses_it = move |&user: &usize| self.declarations_for(user).any(|declaration| declaration == index);
        self.declarations_for(index).chain(later).chain(changers.filter(uses_it)).chain(offer.tied.clone())
    }

    /// The declarations of a name that come before this offer, and the rest.
    fn around(&self, name: &str, index: usize) -> (&[usize], &[usize]) {
        let offers = self.declaring(name);
        offers.split_at(offers.partition_point(|&offer| offer < index))
    }

    fn declaration_for(&self, user: usize, used: &Use) -> Option<usize> {
        let (earlier, later) = self.around(used.name, user);
        let earlier = earlier.last().copied();
        // Only a capitalized name may be used above its declaration.
        let later = later.first().copied().filter(|_| is_capitalized(used.name));
        let in_snippet = |offer: &usize| std::ptr::eq(self.all[*offer].snippet, self.all[user].snippet);
        match used.is_deferred {
            true => earlier.filter(in_snippet).or(later.filter(in_snippet)).or(earlier).or(later),
            false => earlier.or(later.filter(in_snippet)),
        }
    }
}

/// All that can be reached from the offers in `pending`, each with those that are `next` to it.
fn reach(mut pending: Vec<usize>, mut next: impl FnMut(usize) -> Vec<usize>) -> BTreeMap<usize, Vec<usize>> {
    let mut reached = BTreeMap::new();
    while let Some(index) = pending.pop() {
        reached.entry(index).or_insert_with(|| next(index).into_iter().inspect(|&next| pending.push(next)).collect());
    }
    reached
}

impl Offer<'_> {
    /// Whether it asks for something that another host than the reference may have.
    fn is_up_to_host(&self) -> bool {
        self.statement.kind() == Kind::Import || self.statement.tokens().iter().any(|token| token.is("foreign"))
    }

    pub(super) fn page_line(&self) -> u32 {
        self.snippet.page_line_of(self.statement)
    }
}
