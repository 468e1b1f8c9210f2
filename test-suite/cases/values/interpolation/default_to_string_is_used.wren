//@ rule: values.interpolation.result, object.to-string.default
class Crab {
  construct new() {}
}
System.print("<%(Crab.new())>") //> <instance of Crab>
