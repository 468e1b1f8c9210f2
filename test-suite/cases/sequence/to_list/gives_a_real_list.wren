//@ rule: sequence.to-list.result
var letters = "oak".toList
System.print(letters.type) //> List
letters.add("s")
System.print(letters) //> [o, a, k, s]
