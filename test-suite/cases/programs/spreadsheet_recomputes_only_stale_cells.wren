//@ rule: calls.named.result, fibers.call.finish, map.store.result
// Cells hold numbers or formulas. Reading a cell records who depends on it, so a change clears just those.
class Cell {
  construct new(name) {
    _name = name
    _readers = []
    _content = 0
  }
  content=(content) {
    _content = content
    forget()
  }
  forget() {
    _cached = null
    while (!_readers.isEmpty) _readers.removeAt(0).forget()
  }
  read(sheet, reader) {
    if (reader && !_readers.contains(reader)) _readers.add(reader)
    return _content is Fn ? _cached || (_cached = sheet.compute(this, _content)) : _content
  }
  toString { _name }
}

class Sheet {
  construct new() {
    _cells = {}
    _active = []
    _log = []
  }
  cell(name) { _cells[name] || (_cells[name] = Cell.new(name)) }
  [name] { cell(name).read(this, _active.isEmpty ? null : _active[-1]) }
  [column, rows] { rows.map {|row| this["%(column)%(row)"] } }
  [name]=(content) { cell(name).content = content }
  formula(name, action) { this[name] = action }

  compute(cell, formula) {
    if (_active.contains(cell)) Fiber.abort("cycle: " + (_active + [cell]).join(" > "))
    _active.add(cell)
    var value = formula.call(this)
    _log.add(_active.removeAt(-1))
    return value
  }
  report(name) {
    _active.clear()
    _log.clear()
    var value = Fiber.new { this[name] }.try()
    System.print("%(name) = %(value) after %(_log)")
  }
}

var sheet = Sheet.new()
for (row in 1..3) {
  sheet["A%(row)"] = row * 2
  sheet["B%(row)"] = 10 - row
  sheet.formula("C%(row)") {|s| s["A%(row)"] * s["B%(row)"] }
}
sheet.formula("net") {|s| s["C", 1..3].reduce {|a, b| a + b } }
sheet.formula("due") {|s| s["net"] > 100 ? s["net"] - s["rebate"] : s["net"] }

sheet.report("due") //> due = 92 after [C1, C2, C3, net, due]
sheet["rebate"] = 15
sheet.report("due") //> due = 92 after []
sheet["A2"] = 10
sheet.report("due") //> due = 125 after [C2, net, due]
sheet["rebate"] = 20
sheet.report("due") //> due = 120 after [due]
sheet.formula("B3") {|s| s["due"] }
sheet.report("net") //> net = cycle: net > C3 > B3 > due > net after []
sheet["B3"] = 0
sheet.report("due") //> due = 98 after [C3, net, due]
