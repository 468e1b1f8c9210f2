//@ rule: expressions.precedence.range-over-shift, calls.missing.error
System.print((0...(16 >> 1)).to) //> 8
System.print(0...16 >> 1) //! runtime error: Range does not implement '>>(_)'.
