//@ rule: variables.module.single
// It holds one value for long enough to look like a constant, and then a call in the loop changes it.
var Rate = 1
class Bank {
  static review(day) { day == 15000 && (Rate = 3) }
  static interest(days) {
    var sum = 0
    for (day in 1..days) {
      sum = sum + Rate
      review(day)
    }
    return sum
  }
}
for (i in 1..500) Bank.interest(10)
System.print(Bank.interest(20000)) //> 30000
