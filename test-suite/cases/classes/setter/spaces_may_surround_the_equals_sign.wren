//@ rule: grammar.class.signature
class Sign {
  static text = (words) { words + "!" }
}
System.print(Sign.text = "Sale") //> Sale!
