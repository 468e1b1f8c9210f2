//@ rule: newlines.block.expression-body
class Maker {
  static counter { Fn.new {
    var start = 4
    return start + 1
  } }
}
System.print(Maker.counter.call()) //> 5
