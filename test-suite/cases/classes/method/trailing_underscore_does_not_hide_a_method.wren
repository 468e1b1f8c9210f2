//@ rule: calls.signature.name
class Safe {
  static code_ { 1234 }
}
System.print(Safe.code_) //> 1234
