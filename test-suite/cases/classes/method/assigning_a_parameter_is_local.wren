//@ rule: calls.named.by-sharing
class Mint {
  static double(amount) {
    amount = amount * 2
    return amount
  }
}
var amount = 4
System.print([Mint.double(amount), amount]) //> [8, 4]
