//@ rule: calls.named.result, fibers.call.finish, map.store.result
// A precedence-climbing calculator whose operators live in a table of functions.
class Operator {
  construct left(power, action) {
    _power = power
    _next = power + 1
    _action = action
  }
  construct right(power, action) {
    _power = _next = power
    _action = action
  }
  power { _power }
  next { _next }
  apply(a, b) { _action.call(a, b) }
}

var Operators = {
  "+": Operator.left(1) {|a, b| a + b },
  "-": Operator.left(1) {|a, b| a - b },
  "*": Operator.left(2) {|a, b| a * b },
  "/": Operator.left(2) {|a, b| b == 0 ? Fiber.abort("division by zero") : a / b },
  "^": Operator.right(4) {|a, b| a.pow(b) }
}

class Calculator {
  construct new() { _memory = {} }
  run(line) {
    _tokens = line.replace("(", " ( ").replace(")", " ) ").split(" ").where {|token| token != "" }.toList
    if (_tokens.count < 2 || _tokens[1] != "=") return climb(1)
    var name = take()
    take()
    return _memory[name] = climb(1)
  }
  take() { _tokens.isEmpty ? Fiber.abort("line ended early") : _tokens.removeAt(0) }
  climb(floor) {
    var value = atom()
    while (!_tokens.isEmpty) {
      var operator = Operators[_tokens[0]]
      if (!operator || operator.power < floor) break
      take()
      value = operator.apply(value, climb(operator.next))
    }
    return value
  }
  atom() {
    var token = take()
    if (token == "-") return -climb(3)
    if (token != "(") return Num.fromString(token) || _memory[token] || Fiber.abort("unknown " + token)
    var inner = climb(1)
    take()
    return inner
  }
}

var calculator = Calculator.new()
var show = Fn.new {|line| System.print(Fiber.new { calculator.run(line) }.try()) }
show.call("2 + 3 * 4") //> 14
show.call("100 - 10 - 1") //> 89
show.call("2 ^ 3 ^ 2") //> 512
show.call("- 3 ^ 2") //> -9
show.call("side = (1 + 2) * (9 / 2)") //> 13.5
show.call("zero = side - side") //> 0
show.call("side / zero") //> division by zero
show.call("side * depth") //> unknown depth
show.call("(4 +") //> line ended early
show.call("side * 2") //> 27
