//@ module
import "meta" for Meta
var place = "helper"
class Compiler {
  static run(source) { Meta.eval(source) }
  static expression(source) { Meta.compileExpression(source) }
}
