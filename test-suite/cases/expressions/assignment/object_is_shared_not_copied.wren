//@ rule: expressions.assignment.only-stores
var basket = ["pear"]
var alias = null
alias = basket
alias.add("plum")
System.print(basket) //> [pear, plum]
alias = []
System.print(basket) //> [pear, plum]
