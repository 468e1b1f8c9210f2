//@ rule: calls.operator.is-overridable
class Sky {
  construct new() {}
  is(colour) { "sky is %(colour)" }
}
System.print(Sky.new() is "blue") //> sky is blue
System.print(Sky.new() is null) //> sky is null
