//! The record of which part of the grammar matched which bytes.

use std::ops::Range;

use crate::grammar::PartId;

#[derive(Clone, Debug)]
pub(crate) struct Step {
    pub part: PartId,
    pub span: Range<usize>,
    pub is_in_method: bool,
}

/// A list of steps, kept in [`Trails`]. Extending one leaves it as it was, so going back costs nothing.
#[derive(Clone, Copy, Default)]
pub(crate) struct Trail(Option<usize>);

enum Link {
    Extended(Trail, Step),
    Joined(Trail, Trail),
}

#[derive(Default)]
pub(crate) struct Trails(Vec<Link>);

impl Trails {
    pub(crate) fn extend(&mut self, trail: Trail, step: Step) -> Trail {
        self.add(Link::Extended(trail, step))
    }

    pub(crate) fn join(&mut self, first: Trail, second: Trail) -> Trail {
        self.add(Link::Joined(first, second))
    }

    fn add(&mut self, link: Link) -> Trail {
        self.0.push(link);
        Trail(Some(self.0.len() - 1))
    }

    /// The steps, in the order in which they ended.
    pub(crate) fn steps(&self, trail: Trail) -> Vec<Step> {
        let (mut steps, mut pending) = (Vec::new(), vec![trail]);
        while let Some(Trail(link)) = pending.pop() {
            match link.map(|link| &self.0[link]) {
                Some(Link::Extended(earlier, step)) => {
                    steps.push(step.clone());
                    pending.push(*earlier);
                }
                Some(&Link::Joined(first, second)) => pending.extend([first, second]),
                None => {}
            }
        }
        steps.reverse();
        steps
    }
}
