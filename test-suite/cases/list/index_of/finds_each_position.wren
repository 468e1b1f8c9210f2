//@ rule: list.index-of.result
var ranks = ["mate", "bosun", "cook"]
for (rank in ranks) System.print(ranks.indexOf(rank))
//> 0
//> 1
//> 2
