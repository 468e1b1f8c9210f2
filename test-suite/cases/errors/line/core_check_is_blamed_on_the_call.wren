//@ rule: errors.line.core, sequence.reduce.empty
// The method may well be written in Wren, but has no line of its own.
var none = []
none.reduce {|a, b| a + b } //! runtime error: Can't reduce an empty sequence.
