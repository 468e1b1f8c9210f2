//@ rule: sequence.view.lazy
for (n in (1..9).map {|n| System.print(n * 11) }) {
  if (n == 22) break
}
System.print("out")
//> 11
//> 22
//> out
