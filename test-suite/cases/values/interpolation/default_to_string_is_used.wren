//@ rule: values.interpolation.result
class Crab {
  construct new() {}
}
System.print("<%(Crab.new())>") //> <instance of Crab>
