//@ rule: sequence.class.independent-methods
class Spy is Sequence {
  construct new() {}
  join(separator) { [separator.type, separator.count] }
}
System.print(Spy.new().join()) //> [String, 0]
