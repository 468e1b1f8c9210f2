//@ rule: classes.static-field.not-inherited
class Bank {
  static open() { __rate = 2 }
  bankRate { __rate }
}
class Branch is Bank {
  construct new() { __rate = 5 }
  branchRate { __rate }
}
Bank.open()
var branch = Branch.new()
System.print([branch.bankRate, branch.branchRate]) //> [2, 5]
