//@ rule: control.iterator.end
// The sequence would start again if it were asked once more.
var Answers = [1, false, 2, false]
class Flaky {
  static iterate(at) { Answers.removeAt(0) }
  static iteratorValue(at) { at }
}
for (n in Flaky) System.print(n) //> 1
System.print(Answers) //> [2, false]
