//@ rule: list.add-all.result
var more = [2]
System.print([1].addAll(more) == more) //> true
System.print([1].addAll(5..7) == (5..7)) //> true
