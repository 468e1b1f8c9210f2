//@ rule: newlines.dot.leading-after-gap
var odd = (1..5).toList
  // Keep the odd ones.
  .where {|n| n % 2 == 1 } //! compile error
