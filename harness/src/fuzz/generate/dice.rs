//! Random choices that are the same on every machine.

pub(in crate::fuzz) struct Dice(fastrand::Rng);

impl Dice {
    pub(in crate::fuzz) fn new(seed: u64) -> Self {
        Self(fastrand::Rng::with_seed(seed))
    }

    pub(in crate::fuzz) fn below(&mut self, bound: usize) -> usize {
        // Drawing a `usize` would tie the sequence to the width of a pointer.
        self.0.u64(..bound as u64) as usize
    }

    pub(in crate::fuzz) fn percent(&mut self, chance: usize) -> bool {
        self.below(100) < chance
    }

    pub(in crate::fuzz) fn pick<T: Clone>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())].clone()
    }

    pub(in crate::fuzz) fn pick_any<T>(&mut self, choices: impl IntoIterator<Item = T>) -> Option<T> {
        let mut choices = Vec::from_iter(choices);
        (!choices.is_empty()).then(|| choices.swap_remove(self.below(choices.len())))
    }

    /// One of the choices, each as often as the weight before it says.
    pub(in crate::fuzz) fn weighted<T: Copy>(&mut self, choices: &[(usize, T)]) -> T {
        let mut roll = self.below(choices.iter().map(|(weight, _)| weight).sum());
        let mut index = 0;
        while roll >= choices[index].0 {
            roll -= choices[index].0;
            index += 1;
        }
        choices[index].1
    }
}
