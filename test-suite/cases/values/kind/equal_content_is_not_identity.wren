//@ rule: values.kind.shared
var first = [1]
System.print([first == first, first == [1], {} == {}]) //> [true, false, false]
