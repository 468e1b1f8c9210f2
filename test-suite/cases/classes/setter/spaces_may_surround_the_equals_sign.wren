//@ rule: classes.setter.definition
class Sign {
  static text = (words) { words + "!" }
}
System.print(Sign.text = "Sale") //> Sale!
