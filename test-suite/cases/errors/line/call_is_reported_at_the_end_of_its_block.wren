//@ rule: errors.line.last-token, calls.missing.error
// The block itself is fine.
3.times {
  System.print("again")
} //! runtime error: Num does not implement 'times(_)'.
