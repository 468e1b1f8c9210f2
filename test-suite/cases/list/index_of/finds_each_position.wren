//@ rule: list.index-of.result
var ranks = ["mate", "bosun", "cook"]
System.print(ranks.map {|rank| ranks.indexOf(rank) }.toList) //> [0, 1, 2]
