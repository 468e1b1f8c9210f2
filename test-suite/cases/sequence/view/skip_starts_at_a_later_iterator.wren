//@ rule: sequence.view.iterator-values
var list = ["a", "b", "c", "d"]
System.print(list.skip(2).iterate(null)) //> 2
System.print(list.skip(2).iterate(0)) //> 1
System.print(list.skip(2).iteratorValue(0)) //> a
System.print(list.skip(9).iterate(null)) //> false
