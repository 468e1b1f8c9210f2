//@ rule: sequence.where.reads-again
var serial = 0
var tickets = (1..3).map {|n| serial = serial + 1 }
System.print(tickets.where {|n| n % 2 == 1 }.toList) //> [2, 4, 6]
