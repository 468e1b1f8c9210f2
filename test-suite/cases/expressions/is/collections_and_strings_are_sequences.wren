//@ rule: expressions.is.instance
System.print(["", [], {}, 0..1].map {|value| value is Sequence }.toList) //> [true, true, true, true]
System.print([5, null, Sequence].map {|value| value is Sequence }.toList) //> [false, false, false]
