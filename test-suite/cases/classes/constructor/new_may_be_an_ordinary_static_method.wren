//@ rule: classes.constructor.names
class Token {
  static new() { "not an instance" }
}
System.print(Token.new()) //> not an instance
