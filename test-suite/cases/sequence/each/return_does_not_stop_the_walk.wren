//@ rule: sequence.each.visits
// Returning leaves only the callback, whatever the value.
(1..4).each {|n|
  if (n == 1) return false
  if (n == 3) return true
  System.print(n)
}
//> 2
//> 4
