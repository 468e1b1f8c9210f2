//@ rule: functions.closure.nested
{
  var hits = 0
  (1..2).each { (1..3).each { (1..4).each { hits = hits + 1 } } }
  System.print(hits) //> 24
}
