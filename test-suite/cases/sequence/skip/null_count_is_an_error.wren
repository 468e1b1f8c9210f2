//@ rule: sequence.skip.count
var options = {}
[1, 2].skip(options["offset"]) //! runtime error: Count must be a non-negative integer.
