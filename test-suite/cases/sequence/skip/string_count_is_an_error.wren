//@ rule: sequence.skip.count
// The check does not wait for a walk, nor for a source with elements.
[].skip("1") //! runtime error: Count must be a non-negative integer.
