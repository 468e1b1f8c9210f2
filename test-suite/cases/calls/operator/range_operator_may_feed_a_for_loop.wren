//@ rule: calls.operator.infix
class Letter {
  construct new(text) { _code = text.bytes[0] }
  ..(last) { (_code..last.bytes[0]).map {|code| String.fromCodePoint(code) } }
  ...(last) { (this..last).toList[0...-1] }
}
for (letter in Letter.new("p").."s") System.write(letter)
System.print() //> pqrs
System.print(Letter.new("p")..."s") //> [p, q, r]
