//@ rule: calls.signature.kinds, calls.missing.error
class Pump {
  construct new() {}
  prime() { "primed" }
}
System.print(Pump.new().prime()) //> primed
Pump.new().prime //! runtime error: Pump does not implement 'prime'.
