//@ rule: dropped.string.length, calls.missing.error
System.print([4, 5].count) //> 2
System.print([4, 5].length) //! runtime error: List does not implement 'length'.
