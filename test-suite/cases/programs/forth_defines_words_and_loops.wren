//@ rule: calls.named.result, fibers.call.finish
// A Forth in which each word compiles to a function. Redefining a word leaves its earlier users alone.
class Forth {
  construct new() {
    _stack = []
    _loops = []
    _words = {}
    binary("+") {|a, b| [a + b] }
    binary("-") {|a, b| [a - b] }
    binary("*") {|a, b| [a * b] }
    binary("mod") {|a, b| [a % b] }
    binary("swap") {|a, b| [b, a] }
    binary("over") {|a, b| [a, b, a] }
    _words["dup"] = Fn.new { _stack.addAll([pop()] * 2) }
    _words["drop"] = Fn.new { pop() }
    _words["i"] = Fn.new { _stack.add(_loops[-1]) }
  }

  pop() { _stack.isEmpty ? Fiber.abort("stack is empty") : _stack.removeAt(-1) }
  binary(name, action) {
    _words[name] = Fn.new {
      var top = pop()
      _stack.addAll(action.call(pop(), top))
    }
  }

  compile(stops) {
    var steps = []
    while (!_tokens.isEmpty && !stops.contains(_last = _tokens.removeAt(0))) steps.add(word(_last))
    return Fn.new { steps.each {|step| step.call() } }
  }

  word(token) {
    if (token == ":") {
      _words[_tokens.removeAt(0)] = compile([";"])
      return Fn.new {}
    }
    if (token == "if") {
      var yes = compile(["else", "then"])
      var no = _last == "else" ? compile(["then"]) : Fn.new {}
      return Fn.new { (pop() != 0 ? yes : no).call() }
    }
    if (token == "do") {
      var body = compile(["loop"])
      return Fn.new {
        for (index in pop()...pop()) {
          _loops.add(index)
          body.call()
          _loops.removeAt(-1)
        }
      }
    }
    var number = Num.fromString(token)
    return _words[token] || number && Fn.new { _stack.add(number) } || Fiber.abort(token + "?")
  }

  run(line) {
    _stack.clear()
    _tokens = line.split(" ")
    return Fiber.new { compile([]).call() || _stack.join(" ") }.try()
  }
}

var forth = Forth.new()
System.print(forth.run("9 4 - 3 *")) //> 15
System.print(forth.run(": square dup * ; 5 1 do i square loop")) //> 1 4 9 16
System.print(forth.run("0 1 8 0 do swap over + loop")) //> 21 34
System.print(forth.run(": hail dup 2 mod if 3 * 1 + else 0.5 * then ; 7 5 0 do dup hail loop")) //> 7 22 11 34 17 52
System.print(forth.run(": fourth square square ; : square 0 ; 3 fourth square")) //> 81 0
System.print(forth.run("1 drop drop")) //> stack is empty
System.print(forth.run("2 cube")) //> cube?
