//@ rule: expressions.precedence.range-over-shift, calls.missing.error
System.print(0...(16 >> 1)) //> 0...8
System.print(0...16 >> 1) //! runtime error: Range does not implement '>>(_)'.
