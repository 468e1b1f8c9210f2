//@ rule: errors.compile.no-type-checks
// Every line of the branch would fail if it ran.
if (false) {
  1 + "one"
  null.length
  [1][5]
  Fn.new {|a, b| a }.call()
}
System.print("accepted") //> accepted
