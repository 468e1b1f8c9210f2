//@ rule: calls.block.last-argument, calls.missing.error
System.print([1, 2, 3].count) //> 3
System.print([1, 2, 3].count {|n| n > 1 }) //> 2
System.print([1, 2, 3].isEmpty {|n| n > 1 }) //! runtime error: List does not implement 'isEmpty(_)'.
