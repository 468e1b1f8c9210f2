//@ rule: object.equality.value-types
var joined = "sea" + "weed"
System.print([joined == "seaweed", joined == "seaweeD", joined == "sea"]) //> [true, false, false]
