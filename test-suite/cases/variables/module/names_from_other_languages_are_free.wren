//@ rule: variables.module.no-other-names
// An implementation must keep the classes that it uses itself out of the program's way.
class Error {}
class Iterator {}
class Math {}
class Module {}
class Set {}
var Int = 1
var print = 2
System.print([Error, Iterator, Math, Module, Set, Int, print]) //> [Error, Iterator, Math, Module, Set, 1, 2]
