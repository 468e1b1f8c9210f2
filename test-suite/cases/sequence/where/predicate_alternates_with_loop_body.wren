//@ rule: sequence.where.calls
var odd = (1..3).where {|n| System.print(n) % 2 == 1 }
for (n in odd) System.print("kept %(n)")
//> 1
//> kept 1
//> 2
//> 3
//> kept 3
