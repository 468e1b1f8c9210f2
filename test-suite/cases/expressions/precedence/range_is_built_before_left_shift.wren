//@ rule: expressions.precedence.range-over-shift, calls.missing.error
System.print((0..(1 << 3)).to) //> 8
System.print(0..1 << 3) //! runtime error: Range does not implement '<<(_)'.
