//@ rule: list.sort.ordinary-call
var hands = [[9, 5], [8, 2], [7, 3]]
hands.sort {|a, b| a.sort()[0] < b.sort()[0] }
System.print(hands) //> [[2, 8], [3, 7], [5, 9]]
