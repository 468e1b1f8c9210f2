//@ rule: list.sort.ascending
var expected = (1..60).join(",")
System.print((1..60).toList.sort().join(",") == expected) //> true
System.print((60..1).toList.sort().join(",") == expected) //> true
