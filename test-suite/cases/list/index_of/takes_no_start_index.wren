//@ rule: list.index-of.result, object.root.only-listed
System.print([1, 1].indexOf(1)) //> 0
[1, 1].indexOf(1, 1) //! runtime error: List does not implement 'indexOf(_,_)'.
