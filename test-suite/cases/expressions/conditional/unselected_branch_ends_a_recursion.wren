//@ rule: expressions.conditional.one-branch
class Euclid {
  static gcd(a, b) { b == 0 ? a : gcd(b, a % b) }
}
System.print(Euclid.gcd(84, 36)) //> 12
