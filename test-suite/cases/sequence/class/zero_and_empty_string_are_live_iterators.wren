//@ rule: sequence.class.inherit
class Odd is Sequence {
  construct new() {}
  iterate(i) { i == null ? 0 : i == 0 && "" }
  iteratorValue(i) { i.type }
}
System.print(Odd.new().toList) //> [Num, String]
System.print(Odd.new().skip(1).toList) //> [String]
System.print(Odd.new().take(5).where {|kind| true }.count) //> 2
