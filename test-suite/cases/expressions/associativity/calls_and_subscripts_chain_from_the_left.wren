//@ rule: expressions.associativity.postfix
var stock = {"nuts": ["pecan almond", "hazel"]}
System.print(stock["nuts"][0].split(" ")[1].count.toString + "!") //> 6!
