//@ rule: calls.setter.call, calls.missing.error
class Plaque {
  construct new() { _year = 1901 }
  year { _year }
}
var plaque = Plaque.new()
System.print(plaque.year) //> 1901
plaque.year = 2001 //! runtime error: Plaque does not implement 'year=(_)'.
