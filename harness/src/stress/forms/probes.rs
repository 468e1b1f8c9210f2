//! Calls to a class `StressProbe`, put between a script's statements and around its operands.

use crate::stress::places;
use crate::syntax::{Edited, Edits, Tree};

/// A larger script has them further apart.
const MOST: usize = 100;
const IDLE: &str = "class StressProbe {\nstatic at(probe, value) { value }\n}";

/// What the script must start with, and the edits that add the probes. The class's source finds how many there are in
/// `StressProbes`, and its method `at` gets a probe's number and a value to hand back.
pub(super) fn everywhere(tree: &Tree, is_calm: bool, class: &str) -> (Edited, Edits) {
    let (gaps, operands) = (places::gaps(tree), places::operands(tree));
    let stride = (gaps.len() + operands.len()).div_ceil(MOST).max(1);
    let (mut edits, mut count) = (Edits::default(), 0);
    for gap in gaps.iter().step_by(stride) {
        edits.insert(gap.at, format!("StressProbe.at({count}, null)\n"));
        count += 1;
    }
    // In the middle of an expression, some values are held by nothing but the stack.
    for operand in operands.into_iter().step_by(stride) {
        edits.wrap(operand, format!("StressProbe.at({count}, "), ")");
        count += 1;
    }
    let mut start = Edited::default();
    start.add(format!("var StressProbes = {count}")).add(if is_calm { IDLE } else { class });
    (start, edits)
}
