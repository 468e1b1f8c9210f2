//@ rule: calls.operator.infix
class Day {
  construct new(name) { _name = name }
  ..(last) { "%(_name) through %(last)" }
  ...(last) { "%(_name) until %(last)" }
}
System.print(Day.new("Mon").."Fri") //> Mon through Fri
System.print(Day.new("Mon")..."Sat") //> Mon until Sat
