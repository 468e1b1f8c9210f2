//@ rule: calls.named.result, list.store.result
// An eight-instruction tape language with byte cells. The machine's fiber yields whenever it needs input.
class Tape {
  construct new() {
    _cells = [0]
    _head = 0
  }
  cell { _cells[_head] }
  cell=(value) { _cells[_head] = (value + 256) % 256 }
  >>(steps) {
    _head = _head + steps
    while (_head >= _cells.count) _cells.add(0)
  }
  <<(steps) { _head < steps ? Fiber.abort("fell off the tape") : (_head = _head - steps) }
}

class Machine {
  static pairBrackets(code) {
    var partner = {}
    var open = []
    for (at in 0...code.count) {
      if (code[at] == "[") open.add(at)
      if (code[at] == "]") {
        if (open.isEmpty) Fiber.abort("stray ] at %(at)")
        partner[partner[at] = open.removeAt(-1)] = at
      }
    }
    return partner
  }

  static run(code, input) {
    var output = []
    var fiber = Fiber.new {
      var partner = pairBrackets(code)
      var tape = Tape.new()
      var at = -1
      while ((at = at + 1) < code.count) {
        var op = code[at]
        if (op == "+") tape.cell = tape.cell + 1
        if (op == "-") tape.cell = tape.cell - 1
        if (op == ">") tape >> 1
        if (op == "<") tape << 1
        if (op == ".") output.add(tape.cell)
        if (op == ",") tape.cell = Fiber.yield()
        if (op == "[" && tape.cell == 0 || op == "]" && tape.cell != 0) at = partner[at]
      }
    }
    fiber.call()
    var feed = input.toList
    while (!fiber.isDone) fiber.call(feed.isEmpty ? 0 : feed.removeAt(0))
    return output
  }
}

var text = Fn.new {|bytes| bytes.map {|byte| String.fromByte(byte) }.join() }
System.print(Machine.run("-.++.", [])) //> [255, 1]
System.print(Machine.run(",>,<[->[->+>+<<]>>[-<<+>>]<<<]>>.", [6, 7])) //> [42]
System.print(text.call(Machine.run(">,[>,]<[.<]", "stressed".bytes))) //> desserts
System.print(text.call(Machine.run(",[+.,]", "VQDM".bytes))) //> WREN
System.print(Fiber.new { Machine.run("+]", []) }.try()) //> stray ] at 1
System.print(Fiber.new { Machine.run("><<", []) }.try()) //> fell off the tape
