//@ rule: object.root.only-listed
for (element in [1, 2]) System.print(element)
//> 1
//> 2
[1, 2].join //! runtime error: List does not implement 'join'.
