//@ rule: system.gc.any-moment, meta.compile.function
// A field whose name was lost would be taken for a new one the second time. Only the compiler holds the class's name.
import "meta" for Meta
var fields = (1..17).map {|n| "_f%(n)" }.toList
var source = "{\nclass Hold {\nconstruct new() { %(fields.join(" = ")) = 1 }\nsum { %(fields.join(" + ")) }\n}\nreturn Hold\n}"
System.gc()
var intact = 0
for (n in 1..2500) {
  List.filled(n % 97, 0)
  var made = Meta.compile(source).call()
  if (made.new().sum == 17 && made.name == "Hold") intact = intact + 1
}
System.print(intact) //> 2500
