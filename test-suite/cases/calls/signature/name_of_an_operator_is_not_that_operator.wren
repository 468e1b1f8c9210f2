//@ rule: calls.signature.name, calls.operator.infix, calls.subscript.getter
// A port that spells operators as words must not confuse any of these.
class Names {
  construct new() {}
  +(a) { System.print("+(a)") }
  -(a) { System.print("-(a)") }
  - { System.print("-") }
  ! { System.print("!") }
  ==(a) { System.print("==(a)") }
  <(a) { System.print("<(a)") }
  [a] { System.print("[a]") }
  [a]=(b) { System.print("[a]=(b)") }
  add(a) { System.print("add(a)") }
  plus(a) { System.print("plus(a)") }
  op_add(a) { System.print("op_add(a)") }
  op_plus(a) { System.print("op_plus(a)") }
  op_Addition(a) { System.print("op_Addition(a)") }
  sub(a) { System.print("sub(a)") }
  minus(a) { System.print("minus(a)") }
  eq(a) { System.print("eq(a)") }
  equals(a) { System.print("equals(a)") }
  Equals(a) { System.print("Equals(a)") }
  lt(a) { System.print("lt(a)") }
  compareTo(a) { System.print("compareTo(a)") }
  get(a) { System.print("get(a)") }
  get_Item(a) { System.print("get_Item(a)") }
  subscript(a) { System.print("subscript(a)") }
  index(a) { System.print("index(a)") }
  neg { System.print("neg") }
  negate { System.print("negate") }
  not { System.print("not") }
  set(a, b) { System.print("set(a, b)") }
  set_Item(a, b) { System.print("set_Item(a, b)") }
}
var it = Names.new()
it + 0 //> +(a)
it - 0 //> -(a)
-it //> -
!it //> !
it == 0 //> ==(a)
it < 0 //> <(a)
it[0] //> [a]
it[0] = 0 //> [a]=(b)
it.add(0) //> add(a)
it.plus(0) //> plus(a)
it.op_add(0) //> op_add(a)
it.op_plus(0) //> op_plus(a)
it.op_Addition(0) //> op_Addition(a)
it.sub(0) //> sub(a)
it.minus(0) //> minus(a)
it.eq(0) //> eq(a)
it.equals(0) //> equals(a)
it.Equals(0) //> Equals(a)
it.lt(0) //> lt(a)
it.compareTo(0) //> compareTo(a)
it.get(0) //> get(a)
it.get_Item(0) //> get_Item(a)
it.subscript(0) //> subscript(a)
it.index(0) //> index(a)
it.neg //> neg
it.negate //> negate
it.not //> not
it.set(0, 0) //> set(a, b)
it.set_Item(0, 0) //> set_Item(a, b)
