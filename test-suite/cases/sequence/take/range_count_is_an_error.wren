//@ rule: sequence.take.count
// The check does not wait for a walk, nor for a source with elements.
[].take(0..1) //! runtime error: Count must be a non-negative integer.
