//@ rule: calls.signature.arity, calls.signature.name
// A port that spells an arity into a name must not confuse any of these.
class Names {
  construct new() {}
  at { System.print("at") }
  at() { System.print("at()") }
  at(a) { System.print("at(a)") }
  at(a, b) { System.print("at(a, b)") }
  at0 { System.print("at0") }
  at0() { System.print("at0()") }
  at0(a) { System.print("at0(a)") }
  at_0 { System.print("at_0") }
  at_0() { System.print("at_0()") }
  at_0(a) { System.print("at_0(a)") }
  at1 { System.print("at1") }
  at1() { System.print("at1()") }
  at1(a) { System.print("at1(a)") }
  at_1 { System.print("at_1") }
  at_1() { System.print("at_1()") }
  at_1(a) { System.print("at_1(a)") }
  at_2 { System.print("at_2") }
  at_2() { System.print("at_2()") }
  at_2(a) { System.print("at_2(a)") }
  at_ { System.print("at_") }
  at_() { System.print("at_()") }
  at_(a) { System.print("at_(a)") }
  at__ { System.print("at__") }
  at__() { System.print("at__()") }
  at__(a) { System.print("at__(a)") }
  at__1 { System.print("at__1") }
  at__1() { System.print("at__1()") }
  at__1(a) { System.print("at__1(a)") }
}
var it = Names.new()
it.at //> at
it.at() //> at()
it.at(0) //> at(a)
it.at(0, 0) //> at(a, b)
it.at0 //> at0
it.at0() //> at0()
it.at0(0) //> at0(a)
it.at_0 //> at_0
it.at_0() //> at_0()
it.at_0(0) //> at_0(a)
it.at1 //> at1
it.at1() //> at1()
it.at1(0) //> at1(a)
it.at_1 //> at_1
it.at_1() //> at_1()
it.at_1(0) //> at_1(a)
it.at_2 //> at_2
it.at_2() //> at_2()
it.at_2(0) //> at_2(a)
it.at_ //> at_
it.at_() //> at_()
it.at_(0) //> at_(a)
it.at__ //> at__
it.at__() //> at__()
it.at__(0) //> at__(a)
it.at__1 //> at__1
it.at__1() //> at__1()
it.at__1(0) //> at__1(a)
