//@ rule: object.inequality.opposite
System.print(["ab" != "a" + "b", "ab" != "ba"]) //> [false, true]
System.print([(1..3) != (1..3), (1..3) != (1...3)]) //> [false, true]
