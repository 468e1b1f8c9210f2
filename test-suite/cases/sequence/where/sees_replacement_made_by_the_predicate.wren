//@ rule: sequence.where.reads-again
var slot = ["tested"]
var view = slot.where {|item| slot[0] = "replaced" }
System.print(view.toList) //> [replaced]
