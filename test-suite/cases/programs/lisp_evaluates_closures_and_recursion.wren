//@ rule: calls.named.result, list.slice.empty-at-end, map.store.result
// A small Lisp. Its lists are Wren lists, its symbols are strings and its procedures are functions.
class Scope {
  construct new(outer) {
    _outer = outer
    _names = {}
  }
  define(name, value) { _names[name] = value }
  holder(name) {
    if (_names.containsKey(name)) return _names
    return _outer ? _outer.holder(name) : Fiber.abort("unbound: " + name)
  }
  [name] { holder(name)[name] }
  [name]=(value) { holder(name)[name] = value }
}

class Lisp {
  construct new() {
    _globals = Scope.new(null)
    _globals.define("+") {|args| args.reduce(0) {|a, b| a + b } }
    _globals.define("*") {|args| args.reduce(1) {|a, b| a * b } }
    _globals.define("-") {|args| args.reduce {|a, b| a - b } }
    _globals.define("<") {|args| args[0] < args[1] }
    _globals.define("head") {|args| args[0][0] }
    _globals.define("tail") {|args| args[0][1..-1] }
    _globals.define("cons") {|args| [args[0]] + args[1] }
    _globals.define("empty?") {|args| args[0].isEmpty }
  }

  run(source) {
    var words = source.replace("(", "( ").replace(")", " )").split(" ")
    return eval(read(words.where {|word| !word.isEmpty }.toList), _globals)
  }

  read(tokens) {
    var token = tokens.removeAt(0)
    if (token != "(") return Num.fromString(token) || token
    var list = []
    while (tokens[0] != ")") list.add(read(tokens))
    tokens.removeAt(0)
    return list
  }

  eval(form, scope) {
    if (form is Num) return form
    if (form is String) return scope[form]
    var head = form[0]
    if (head == "quote") return form[1]
    if (head == "if") return eval(form[eval(form[1], scope) ? 2 : 3], scope)
    if (head == "def") return scope.define(form[1], eval(form[2], scope))
    if (head == "set") return scope[form[1]] = eval(form[2], scope)
    if (head == "fn") {
      return Fn.new {|args|
        var inner = Scope.new(scope)
        for (i in 0...args.count) inner.define(form[1][i], args[i])
        return eval(form[2], inner)
      }
    }
    var values = form.map {|part| eval(part, scope) }.toList
    return values[0].call(values[1..-1])
  }
}

var lisp = Lisp.new()
lisp.run("(def fact (fn (n) (if (< n 2) 1 (* n (fact (- n 1))))))")
lisp.run("(def each (fn (f xs) (if (empty? xs) xs (cons (f (head xs)) (each f (tail xs))))))")
lisp.run("(def account (fn (sum) (fn (paid) (set sum (+ sum paid)))))")
lisp.run("(def mine (account 100))")
System.print(lisp.run("(fact 12)")) //> 479001600
System.print(lisp.run("(each fact (quote (3 4 5)))")) //> [6, 24, 120]
System.print(lisp.run("(each mine (quote (1 10 -50)))")) //> [101, 111, 61]
System.print(lisp.run("((account 0) 5)")) //> 5
System.print(lisp.run("(quote (a (b 2) ()))")) //> [a, [b, 2], []]
System.print(Fiber.new { lisp.run("(+ 1 sum)") }.try()) //> unbound: sum
