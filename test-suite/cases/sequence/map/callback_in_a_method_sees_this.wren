//@ rule: sequence.map.elements
class Ruler {
  construct new(unit) { _unit = unit }
  mark(n) { "%(n)%(_unit)" }
  marks(range) { range.map {|n| mark(n) } }
}
System.print(Ruler.new("cm").marks(1..2).toList) //> [1cm, 2cm]
