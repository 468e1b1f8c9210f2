//@ rule: values.interpolation.conversion-order
class Probe {
  construct new(name) { _name = System.print("made " + name)[-1] }
  toString { System.print("shown " + _name)[-1] }
}
System.print("%(Probe.new("a"))%(Probe.new("b"))")
//> made a
//> made b
//> shown a
//> shown b
//> ab
