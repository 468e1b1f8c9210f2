//@ rule: meta.source.no-context
import "meta" for Meta
class Cabin {
  construct new() {
    _berths = 2
    System.print(["this", "_berths", "__count", "super.toString"].map {|s| Meta.compileExpression(s) }.toList)
  }
}
Cabin.new() //> [null, null, null, null]
