// What the operations work on. The benchmark puts the stopwatch in place of the last call, and sets `n` to the size.
import "meta" for Meta
import "random" for Random

#!kind = "shape"
class Shape {
  construct new() {}
  construct new(width, height) {
    _width = width
    _height = height
  }

  width { _width }
  width=(value) { _width = value }
  area { _width * _height }
  nothing() {}
  first(a, b, c) { a }
  +(other) { this }
  ==(other) { true }
  <(other) { true }
  ! { this }
  [index] { index }
  [index]=(value) { value }

  static tally { __tally }
  static tally=(value) { __tally = value }
}

class Square is Shape {
  construct new(side) { super(side, side) }

  area { super.area }
}

class Countdown is Sequence {
  construct new(start) { _start = start }

  iterate(left) { left == null ? _start : left > 1 && left - 1 }
  iteratorValue(left) { left }
}

var Global = 1

// C Wren's own `*` on strings is quadratic.
var Repeat
Repeat = Fn.new {|text, times| times < 2 ? text * times : Repeat.call(text + text, times >> 1) + text * (times & 1) }

{
  var n = 1000
  var result
  var x = 12.75
  var y = 0.5
  var i = 37
  var j = 5
  var yes = true
  var none = null
  var shape = Shape.new(3, 4)
  var square = Square.new(3)
  var attributes = Shape.attributes
  var random = Random.new(1)

  var word = "wren"
  var padded = "  a little bird \n"
  var text = Repeat.call("the wren, ", n / 10) + "end"
  var sameText = text + ""
  var accented = Repeat.call("oisé über ", n / 10)
  var blank = Repeat.call(" ", n) + "x" + Repeat.call(" ", n)
  var bytes = text.bytes
  var codePoints = accented.codePoints

  var range = 0...n
  var pair = [1, 2]
  var list = range.toList
  var shuffled = list.map {|it| it * 7919 % n }.toList
  var words = list.map {|it| "word %(it)" }.toList
  var ordered = list[0...(n / 10)]
  var reversed = ordered[-1..0]
  var numbered = {}
  var named = {}
  for (it in list) named[words[it]] = numbered[it] = it
  var slot = numbered.iterate(null)
  var entry = MapEntry.new(1, 2)
  var source = "var a = [1, 2]\nif (a.count > 1) a.add(a[0] * 2 + 1)\n"
  var longSource = Repeat.call("{\n%(source)}\n", n / 10)

  var shared = 0
  var same = Fn.new {|it| it }
  var never = Fn.new {|it| false }
  var sum = Fn.new {|a, b| a + b }
  var nullary = Fn.new {}
  var fixed = 7
  var readFixed = Fn.new { fixed }
  var bump = Fn.new { shared = shared + 1 }
  var Depth
  Depth = Fn.new {|left| left == 0 ? 0 : Depth.call(left - 1) + 1 }

  var main = Fiber.current
  var generator = Fiber.new {
    while (true) Fiber.yield(1)
  }
  var waiter = Fiber.new {
    while (true) Fiber.yield()
  }
  var partner = Fiber.new {
    while (true) main.transfer()
  }

  System.print("stopwatch")
}
