//@ rule: list.sort.comparer
var rank = {null: 0, 7: 1, false: 2}
System.print([false, 7, null, 7].sort {|a, b| rank[a] < rank[b] }) //> [null, 7, 7, false]
