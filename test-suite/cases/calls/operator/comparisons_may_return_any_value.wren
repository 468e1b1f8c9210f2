//@ rule: calls.operator.infix
class Column {
  construct new(name) { _name = name }
  <(n) { "%(_name) lt %(n)" }
  <=(n) { "%(_name) le %(n)" }
  >(n) { "%(_name) gt %(n)" }
  >=(n) { "%(_name) ge %(n)" }
}
var age = Column.new("age")
System.print([age < 1, age <= 2, age > 3, age >= 4]) //> [age lt 1, age le 2, age gt 3, age ge 4]
