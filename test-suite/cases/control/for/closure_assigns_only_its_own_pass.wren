//@ rule: control.for.variable-fresh
var bumps = []
for (n in [10, 20]) {
  bumps.add(Fn.new { n = n + 1 })
}
bumps[0].call()
System.print(bumps[0].call()) //> 12
System.print(bumps[1].call()) //> 21
