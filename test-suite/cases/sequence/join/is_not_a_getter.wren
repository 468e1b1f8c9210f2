//@ rule: object.root.only-listed
System.print([1, 2].join()) //> 12
[1, 2].join //! runtime error: List does not implement 'join'.
