//@ rule: system.gc.unobservable
var chain = null
for (n in 1..5000) chain = [n, chain]
System.gc()
var total = 0
while (chain) {
  total = total + chain[0]
  chain = chain[1]
}
System.print(total) //> 12502500
