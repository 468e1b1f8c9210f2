//@ rule: calls.subscript.arity
class Sheet {
  construct new() {}
  [a, b] { "get %(a)%(b)" }
  [a]=(b) { "set %(a) to %(b)" }
  [a, b]=(c) { "set %(a)%(b) to %(c)" }
}
var sheet = Sheet.new()
System.print(sheet[1, 2]) //> get 12
System.print(sheet[1] = 2) //> set 1 to 2
System.print(sheet[1, 2] = 3) //> set 12 to 3
