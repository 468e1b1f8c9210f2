//@ rule: classes.super.unnamed
class Token {
  construct new() {}
  ==(other) { other == "any" || super(other) }
}
var token = Token.new()
System.print([token == "any", token == token, token == 1]) //> [true, true, false]
