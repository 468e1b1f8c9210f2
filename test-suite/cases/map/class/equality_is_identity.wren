//@ rule: object.equality.identity
var map = {1: 2}
System.print([map == map, map != map]) //> [true, false]
System.print([map == {1: 2}, map != {1: 2}]) //> [false, true]
System.print({} == {}) //> false
