//@ rule: range.iterate.ascending, range.iterate.descending, range.iterate.equal-bounds, range.iterate.empty
for (from in [0, 1, 2]) {
  System.print([0, 1, 2].map {|to| (from..to).join() + "/" + (from...to).join() }.join(" "))
}
//> 0/ 01/0 012/01
//> 10/1 1/ 12/1
//> 210/21 21/2 2/
