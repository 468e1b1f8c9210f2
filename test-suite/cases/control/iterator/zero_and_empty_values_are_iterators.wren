//@ rule: control.iterator.opaque
class Odd {
  construct new() { _steps = [0, "", [], -1.5, true, false] }
  iterate(at) { _steps.removeAt(0) }
  iteratorValue(at) { "<%(at)>" }
}
for (text in Odd.new()) System.print(text)
//> <0>
//> <>
//> <[]>
//> <-1.5>
//> <true>
