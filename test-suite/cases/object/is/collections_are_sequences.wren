//@ rule: expressions.is.instance, class.supertype.core
System.print(["" is Sequence, [] is Sequence, {} is Sequence, (1..2) is Sequence, 1 is Sequence])
//> [true, true, true, true, false]
