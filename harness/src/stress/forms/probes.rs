//! Calls to a class `StressProbe`, put between a script's statements and around its operands.

use super::{Draft, Edits, Outline};

/// A larger script has them further apart.
const MOST: usize = 100;

/// What the script must start with, and the edits that add the probes. The class's source finds how many there are in
/// `StressProbes`, and its method `at` gets a probe's number and a value to hand back.
pub(super) fn everywhere(outline: &Outline, class: &str) -> (Draft, Edits) {
    let stride = (outline.gaps.len() + outline.operands.len()).div_ceil(MOST).max(1);
    let (mut edits, mut count) = (Edits::default(), 0);
    for gap in outline.gaps.iter().step_by(stride) {
        edits.fill(gap, format!("StressProbe.at({count}, null)"));
        count += 1;
    }
    // In the middle of an expression, some values are held by nothing but the stack.
    for operand in outline.operands.iter().step_by(stride) {
        edits.insert(operand.start, format!("StressProbe.at({count}, "));
        edits.insert(operand.end, ")");
        count += 1;
    }
    let mut start = Draft::default();
    start.add(format!("var StressProbes = {count}")).add(class);
    (start, edits)
}
