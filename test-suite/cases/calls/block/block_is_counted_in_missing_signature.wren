//@ rule: calls.block.last-argument, calls.missing.error
[1].each {|n| System.print(n) } //> 1
[1].each(2) {|n| System.print(n) } //! runtime error: List does not implement 'each(_,_)'.
