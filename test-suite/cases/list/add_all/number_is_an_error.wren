//@ rule: list.add-all.iterates
var list = []
System.print(list.addAll([4])) //> [4]
list.addAll(4) //! runtime error: Num does not implement 'iterate(_)'.
