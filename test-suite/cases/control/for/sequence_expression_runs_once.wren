//@ rule: control.for.sequence-once
var fetch = Fn.new {
  System.print("fetched")
  return 1..2
}
for (n in fetch.call()) System.print(n)
//> fetched
//> 1
//> 2
