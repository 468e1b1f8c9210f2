//@ rule: newlines.arguments.empty
class Horn {
  static blow { "getter" }
  static blow() { "method" }
}
System.print(Horn.blow(

)) //> method
