//@ rule: object.root.only-listed
var list = [1, 2]
list.count = 0 //! runtime error: List does not implement 'count=(_)'.
