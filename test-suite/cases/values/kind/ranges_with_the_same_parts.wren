//@ rule: values.kind.no-identity
var low = 1
System.print(Object.same(low..low + 2, 1..3)) //> true
System.print(Object.same(1..3, 1...3)) //> false
