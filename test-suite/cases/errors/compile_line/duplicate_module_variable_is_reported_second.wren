//@ rule: errors.compile-line.duplicate
// The first definition is not at fault.
var Pier = "north"
System.print(Pier)
class Pier {} //! compile error
