//@ rule: variables.duplicate.module
// The first definition is not at fault.
var Pier = "north"
System.print(Pier)
class Pier {} //! compile error
