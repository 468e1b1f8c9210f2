//@ rule: control.break.scopes
var read = null
for (n in 5..9) {
  read = Fn.new { n }
  if (n == 6) break
}
for (other in ["overwrites"]) System.print(read.call()) //> 6
