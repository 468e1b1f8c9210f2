//@ rule: sequence.each.visits, list.iterate.live
var queue = [12]
queue.each {|n|
  if (n % 2 == 0) queue.add(n / 2)
}
System.print(queue) //> [12, 6, 3]
