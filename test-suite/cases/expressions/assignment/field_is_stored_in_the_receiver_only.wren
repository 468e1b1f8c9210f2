//@ rule: expressions.assignment.field
class Cup {
  construct new() { _drink = "empty" }
  fill(drink) { _drink = drink }
  drink { _drink }
}
var mine = Cup.new()
var yours = Cup.new()
mine.fill("cocoa")
System.print([mine.drink, yours.drink]) //> [cocoa, empty]
