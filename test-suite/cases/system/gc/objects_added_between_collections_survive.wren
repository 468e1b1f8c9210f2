//@ rule: system.gc.unobservable
var shelf = []
for (n in 1..4) {
  shelf.add(["jar %(n)"])
  System.gc()
}
var litter = (1..50).map {|n| ["lid %(n)"] }.toList
System.print(shelf) //> [[jar 1], [jar 2], [jar 3], [jar 4]]
