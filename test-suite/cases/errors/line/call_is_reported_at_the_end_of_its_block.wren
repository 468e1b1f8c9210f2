//@ rule: errors.line.last-token
// The block itself is fine.
3.times {
  System.print("again")
} //! runtime error: Num does not implement 'times(_)'.
