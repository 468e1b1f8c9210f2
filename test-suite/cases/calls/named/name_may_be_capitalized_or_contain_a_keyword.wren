//@ rule: calls.signature.name, lexical.reserved.whole-word
class Words {
  static North { "capital" }
  static classy { "prefix" }
  static is_(a) { "suffix" }
}
System.print([Words.North, Words.classy, Words.is_(1)]) //> [capital, prefix, suffix]
