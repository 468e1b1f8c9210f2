//@ rule: values.map.order
var n = 1
System.print({n: n = 2}) //> {1: 2}
