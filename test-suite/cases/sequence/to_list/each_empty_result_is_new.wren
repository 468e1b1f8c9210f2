//@ rule: sequence.to-list.result
var nothing = (0..1).take(0)
nothing.toList.add("stray")
System.print(nothing.toList) //> []
