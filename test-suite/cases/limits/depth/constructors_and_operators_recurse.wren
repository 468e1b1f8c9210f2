//@ rule: limits.depth.calls
// These calls may take other paths than a named method's.
class Tower {
  construct new(height) { _below = height == 0 ? null : Tower.new(height - 1) }
  +(count) { _below ? _below + (count + 1) : count }
  [count] { _below ? _below[count + 1] : count }
}
var tower = Tower.new(900)
System.print([tower + 0, tower[0]]) //> [900, 900]
