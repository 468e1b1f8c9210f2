//@ rule: sequence.each.visits
{
  var before = "port"
  var total = 0
  (1..4).each {|n| total = total + n }
  var after = "starboard"
  System.print([before, total, after]) //> [port, 10, starboard]
}
