//@ rule: sequence.reduce.empty
var large = (1..5).where {|n| n > 5 }
large.reduce {|a, b| a } //! runtime error: Can't reduce an empty sequence.
