//@ rule: classes.field.per-instance
class Tally {
  construct new() { _marks = 0 }
  mark() { _marks = _marks + 1 }
  marks { _marks }
}
var home = Tally.new()
var away = Tally.new()
home.mark()
home.mark()
away.mark()
System.print([home.marks, away.marks]) //> [2, 1]
